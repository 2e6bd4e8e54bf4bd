// What the operations of a converter with `into` do to the object that it supplies. The `draft` is
// a plain object of what the rules have given, so that a default can tell that from an initialiser.

import { createError, describeKind, placeIssues, refusal } from '../core/issues.js';
import { mergeValue } from '../core/merge.js';
import type { Plan } from '../core/plan.js';
import { isPromise } from '../util/brands.js';
import { type Fields, getOwn, isObject, readField, setOwn } from '../util/objects.js';
import { isOrmRow, listPrototypes } from '../util/value-kind.js';
import type { Program } from './program.js';
import { asObject, MissingFields, mergePart } from './update-target.js';

/** Checks what `into` gave. */
export function asTarget(result: unknown): Fields {
  if (isObject(result) && !isPromise(result)) return result;
  const got = isObject(result) ? 'a Promise: use createAsyncConverter' : describeKind(result);
  throw refusal(`expected an object from into, but got ${got}`, 'OBJECT_CONVERSION');
}

/** Refuses, before anything is assigned, required keys that the assignments would leave missing. */
export function assertWillBePresent(to: Fields, draft: Fields, { earlyKeys, plan }: Program): void {
  const { defaults = {} } = plan;
  const willBeMissing = (key: string): boolean => {
    const given = getOwn(draft, key);
    // A setter may turn `null` into a value, but an ORM's accessor stands for its column.
    if (given === null) return isOrmRow(to) || !isAccessor(to, key);
    if (given !== undefined || getOwn(defaults, key) != null || readField(to, key) != null) {
      return false;
    }
    // The setter of another key may fill this one, or its getter may read another.
    return ![key, ...Object.keys(draft)].some((each) => isAccessor(to, each));
  };
  const missing = earlyKeys.filter(willBeMissing);
  if (missing.length > 0) throw new MissingFields(missing);
}

function isAccessor(object: Fields, key: string): boolean {
  const holder = [object, ...listPrototypes(object)].find((each) => Object.hasOwn(each, key));
  return holder !== undefined && 'get' in (Object.getOwnPropertyDescriptor(holder, key) as object);
}

/** Assigns the keys that an `obj` rule gives, each joined to what earlier rules gave for it. */
export function assignPart(to: Fields, draft: Fields, result: unknown, plan: Plan): void {
  if (result == null) return;
  if (plan.mergeStrategy) {
    assignByStrategy(to, draft, result, plan);
    return;
  }
  const part = asObject(result);
  for (const key of Object.keys(part)) {
    const given = part[key];
    if (given === undefined) continue;
    const value = mergeValue(draft, key, given);
    setOwn(draft, key, value);
    assignKey(to, key, value);
  }
}

/** The strategy works on the draft. A key that it drops is assigned `undefined`. */
function assignByStrategy(to: Fields, draft: Fields, result: unknown, plan: Plan): void {
  const before = { ...draft };
  mergePart(draft, result, plan);
  for (const key of Object.keys({ ...before, ...draft })) {
    const value = getOwn(draft, key);
    if (!Object.is(value, getOwn(before, key))) assignKey(to, key, value);
  }
}

function assignKey(to: Fields, key: string, value: unknown): void {
  try {
    setOwn(to, key, value);
  } catch (thrown) {
    throw createError(placeIssues(thrown, 'FIELD_CONVERSION', [key], [], 'assignment'));
  }
}
