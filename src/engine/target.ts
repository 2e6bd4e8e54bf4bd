import type { Issue } from '../core/error.js';
import { errorOf, wrongKind } from '../core/issues.js';
import { mergeInto, withFallback } from '../core/merge.js';
import { type Fields, getOwn, isObject, setOwn } from '../core/objects.js';
import type { Plan } from '../core/plan.js';
import type { Operation } from './program.js';

/** Does to a target that exists what an operation does, given the result of its callback. */
export function applyTo(to: Fields, { kind, target }: Operation, value: unknown, plan: Plan, added?: unknown[]): void {
  if (kind === 'field') {
    if (value !== undefined) to[target] = value;
  } else if (kind === 'defaults') {
    for (const key in plan.defaults) setOwn(to, key, withFallback(getOwn(to, key), plan.defaults[key]));
  } else if (kind === 'required') {
    const missing = (value as string[]).filter((key) => getOwn(to, key) == null);
    const issueOf = (key: string): Issue => ({
      type: 'VALIDATION',
      message: 'is required',
      path: [key],
      sourcePath: [],
      cause: undefined,
    });
    if (missing.length) throw errorOf(missing.map(issueOf), to, '', `Missing required fields: ${missing.join(', ')}`);
  } else if (kind === 'add') {
    if (!Array.isArray(value)) throw wrongKind('an array', value, 'POST_HOOK');
    for (const item of value) added?.push(item);
  } else if (kind === 'obj' && value != null) {
    let part = asObject(value);
    if (plan.mergeStrategy) {
      // The target stays one object: a cycle may point at it already, and the strategy may give part of the input.
      part = { ...asObject(plan.mergeStrategy(to, part)) };
      for (const key in to) delete to[key];
    }
    mergeInto(to, part);
  }
}

function asObject(value: unknown): Fields {
  if (!isObject(value) || Array.isArray(value)) throw wrongKind('an object', value, 'OBJECT_CONVERSION');
  return value;
}
