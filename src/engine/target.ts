import type { Issue } from '../core/error.js';
import { errorOf, kindOf, refusal } from '../core/issues.js';
import { mergeInto, withFallback } from '../core/merge.js';
import { type Fields, getOwn, isObject, setOwn } from '../core/objects.js';
import type { Plan } from '../core/plan.js';

// What both back ends do to a target once its fields are in place.

export function joinObject(plan: Plan, to: Fields, part: unknown): Fields {
  if (part == null) return to;
  if (!isObject(part) || Array.isArray(part)) {
    throw refusal(`an obj rule must give an object, but gave ${kindOf(part)}`, 'OBJECT_CONVERSION');
  }
  if (!plan.mergeStrategy) return mergeInto(to, part);
  const joined = plan.mergeStrategy(to, part);
  if (!isObject(joined)) throw refusal('mergeStrategy must give an object', 'OBJECT_CONVERSION');
  // The part may belong to the input, and later rules write to the target.
  return joined === part ? { ...part } : joined;
}

export function fillDefault(to: Fields, key: string, fallback: unknown): void {
  const value = withFallback(getOwn(to, key), fallback);
  if (value !== undefined) setOwn(to, key, value);
}

export function assertRequired(to: Fields, keys: readonly string[]): void {
  const missing = keys.filter((key) => getOwn(to, key) == null);
  if (!missing.length) return;
  const issues = missing.map(
    (key): Issue => ({ type: 'VALIDATION', message: 'is required', path: [key], sourcePath: [], cause: undefined }),
  );
  throw errorOf(issues, undefined, undefined, `Missing required fields: ${missing.join(', ')}`);
}

export function addAll(added: unknown[], items: unknown): void {
  if (!Array.isArray(items)) throw refusal(`an add rule must give an array, but gave ${kindOf(items)}`, 'POST_HOOK');
  for (const item of items) added.push(item);
}
