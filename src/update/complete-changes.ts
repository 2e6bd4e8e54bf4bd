// The options `defaults` and `requiredFields`, for the keys that an update changes.

import type { Issue } from '../core/error.js';
import { refusalWith } from '../core/issues.js';
import { withFallback } from '../core/merge.js';
import { findSourcePath, listFields, type Plan } from '../core/plan.js';
import { type Fields, getOwn, isObject, isPlainObject, readKey, setOwn } from '../util/objects.js';
import { isSameData } from '../util/same-data.js';

/** Fills what the changes have cleared, in place, and refuses them if they clear a required key. */
export function completeChanges(changes: Fields, stored: unknown, plan: Plan): void {
  if (plan.defaults) fillDefaults(changes, stored, plan.defaults);
  const isCleared = (key: string): boolean =>
    (stored === undefined || Object.hasOwn(changes, key)) && getOwn(changes, key) == null;
  const cleared = plan.requiredFields?.filter(isCleared);
  if (cleared?.length) throw refusalWith(cleared.map((key) => describeCleared(key, plan)));
}

function fillDefaults(changes: Fields, stored: unknown, defaults: Fields): void {
  for (const [key, fallback] of Object.entries(defaults)) {
    if (stored !== undefined && !Object.hasOwn(changes, key)) continue;
    const old = readKey(stored, key);
    const value = getOwn(changes, key);
    const filled = withFallback(value, value === undefined ? fallback : limitTo(fallback, old));
    if (filled === value) continue;
    if (isSameData(filled, old)) delete changes[key];
    else setOwn(changes, key, filled);
  }
}

/** A key that the stored object has lacked all along is not the body's doing, and stays absent. */
function limitTo(fallback: unknown, stored: unknown): unknown {
  if (!isPlainObject(fallback) || !isObject(stored)) return fallback;
  const entries = Object.entries(fallback)
    .filter(([key]) => readKey(stored, key) !== undefined)
    .map(([key, inner]) => [key, limitTo(inner, readKey(stored, key))]);
  return Object.fromEntries(entries);
}

function describeCleared(key: string, { rules }: Plan): Issue {
  const sourcePath = findSourcePath(listFields(rules), key);
  return { type: 'VALIDATION', message: 'is required', path: [key], sourcePath, cause: undefined };
}
