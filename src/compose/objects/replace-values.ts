import type { Keys } from '../../core/issues.js';
import { type Fields, isObject, setOwn } from '../../util/objects.js';
import type { Uninferred } from '../types/transformer.js';
import { assertCallback, callForField } from './field-callback.js';
import { type ChangeTest, mustCopy } from './nested-instances.js';
import type { ReplaceValuesTransformer } from './types/transformers.js';
import { enter, isPlainContainer, leave, startWalk, type Walk } from './walk.js';

/**
 * Converts each value that passes a type guard, at any depth of objects and arrays. The step gets
 * `(value, ctx, key)`, and what it gives is not searched again.
 *
 * @example
 * ```ts
 * import { replaceValues } from 'mapwright/strict';
 *
 * const toMillis = replaceValues((value) => value instanceof Date, (date) => date.getTime());
 * toMillis({ log: [{ at: new Date(5) }] }); // => { log: [{ at: 5 }] }
 * ```
 */
export function replaceValues<Kind = never, Out = unknown, In = unknown, Ctx = unknown>(
  guard: (value: unknown) => value is Kind,
  step: (value: Uninferred<Kind>, ctx: Ctx, key: string | number) => Out,
): ReplaceValuesTransformer<Kind, Out, In, Ctx>;
export function replaceValues(guard: unknown, step: unknown): unknown {
  assertCallback(guard, 'replaceValues');
  assertCallback(step, 'replaceValues');

  const holdsMatch = (instance: Fields, ctx: unknown, path: Keys): boolean => {
    const matches: ChangeTest = (key, value) => Boolean(callForField(guard, value, ctx, key, path));
    return mustCopy(instance, matches, 'replaceValues', path);
  };

  const visit = (value: unknown, key: string | number, ctx: unknown, walk: Walk): unknown => {
    if (callForField(guard, value, ctx, key, walk.path)) {
      return callForField(step, value, ctx, key, walk.path);
    }
    if (!isObject(value)) return value;
    const isCopied = isPlainContainer(value) || holdsMatch(value, ctx, [...walk.path, key]);
    if (!isCopied) return value;
    enter(walk, value, key);
    const out = copy(value, ctx, walk);
    leave(walk);
    return out;
  };

  const copy = (source: unknown, ctx: unknown, walk: Walk): unknown => {
    if (Array.isArray(source)) {
      return Array.from(source, (item, index) => visit(item, index, ctx, walk));
    }
    const out: Fields = {};
    for (const [key, value] of Object.entries(source as Fields)) {
      setOwn(out, key, visit(value, key, ctx, walk));
    }
    return out;
  };

  return (input: unknown, ctx: unknown): unknown =>
    copy(input, ctx, startWalk(input, 'replaceValues'));
}
