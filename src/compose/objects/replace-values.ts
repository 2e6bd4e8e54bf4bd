import type { Keys } from '../../core/issues.js';
import { type Fields, isObject, setOwn } from '../../util/objects.js';
import { assertCallback, callAt } from './call-at.js';
import { canEnter, type Descent, enter, leave, startAt } from './descent.js';
import { type ChangeTest, mustCopy } from './nested-instances.js';
import type { Settled } from './types/placed.js';
import type { ReplaceValuesTransformer } from './types/transformers.js';

/**
 * Converts each value that passes a type guard, at any depth of objects and arrays. The step gets
 * `(value, ctx, key)`, and what it gives is not searched again.
 *
 * @example
 * ```ts
 * import { replaceValues } from 'mapwright';
 *
 * const toMillis = replaceValues((value) => value instanceof Date, (date) => date.getTime());
 * toMillis({ log: [{ at: new Date(5) }] }); // => { log: [{ at: 5 }] }
 * ```
 */
export function replaceValues<Kind = never, Out = unknown, In = unknown, Ctx = unknown>(
  guard: (value: unknown) => value is Kind,
  step: (value: Settled<Kind>, ctx: Ctx, key: string | number) => Out,
): ReplaceValuesTransformer<Kind, Out, In, Ctx>;
export function replaceValues(guard: unknown, step: unknown): unknown {
  assertCallback(guard, 'replaceValues');
  assertCallback(step, 'replaceValues');

  const holdsMatch = (instance: Fields, ctx: unknown, path: Keys): boolean => {
    const matches: ChangeTest = (key, value) => !!callAt(guard, value, ctx, key, path);
    return mustCopy(instance, matches, 'replaceValues', path);
  };

  const visit = (value: unknown, key: string | number, ctx: unknown, descent: Descent): unknown => {
    if (callAt(guard, value, ctx, key, descent.path))
      return callAt(step, value, ctx, key, descent.path);
    if (!isObject(value)) return value;
    if (!canEnter(value) && !holdsMatch(value, ctx, [...descent.path, key])) return value;
    enter(descent, value, key);
    const out = copy(value, ctx, descent);
    leave(descent);
    return out;
  };

  const copy = (source: unknown, ctx: unknown, descent: Descent): unknown => {
    if (Array.isArray(source))
      return Array.from(source, (item, index) => visit(item, index, ctx, descent));
    const out: Fields = {};
    for (const [key, value] of Object.entries(source as Fields))
      setOwn(out, key, visit(value, key, ctx, descent));
    return out;
  };

  return (input: unknown, ctx: unknown): unknown =>
    copy(input, ctx, startAt(input, 'replaceValues'));
}
