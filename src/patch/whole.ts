// A value in a patch is "whole" if it takes the place of the old one, and is not merged into it.
//
// What a step gives may be shared or frozen, so it is never marked itself. For a plain object the
// patch holds a marked copy, which survives a spread of the patch. An instance must stay the very
// one, as for an ORM's identity map, so the object that holds it takes the mark.

import { WHOLE, WHOLE_FIELDS } from '../core/marks.js';
import type { OwnStep } from '../core/shape.js';
import { andThen } from '../engine/and-then.js';
import { type Fields, getOwn, isObject, isPlainObject } from '../util/objects.js';
import { shallowCopy } from './shallow-copy.js';

interface WholeMark {
  readonly original: Fields;
  /** The fields that the copy began with. */
  readonly fields: Fields;
}

/** Gives what stands in a patch for a whole value. */
export function markWhole(value: unknown): unknown {
  if (!isPlainObject(value) || isWhole(value)) return value;
  const copy = shallowCopy(value);
  const mark: WholeMark = { original: value, fields: { ...copy } };
  return Object.defineProperty(copy, WHOLE, { value: mark, configurable: true });
}

/** Makes the step that calls `step` and marks its result. */
export function markResultWhole(step: OwnStep): OwnStep {
  return andThen(step, markWhole);
}

/** Says that the instance at a key is whole. The holder must be an object that Mapwright made. */
export function markFieldWhole(holder: Fields, key: string): void {
  const value = new Map(listWholeFields(holder)).set(key, holder[key]);
  Object.defineProperty(holder, WHOLE_FIELDS, { value, configurable: true });
}

/** The caller may have put another value at the key since. */
export function isFieldWhole(holder: Fields, key: string): boolean {
  const instance = listWholeFields(holder)?.get(key);
  return instance !== undefined && instance === holder[key];
}

function listWholeFields(holder: Fields): ReadonlyMap<string, unknown> | undefined {
  return getOwn(holder, WHOLE_FIELDS) as ReadonlyMap<string, unknown> | undefined;
}

/** Marks what an `orElse` gives for a removal, which replaces the old value. Any other merges. */
export function markFallbackWhole(step: OwnStep): OwnStep {
  return andThen(step, (result, input) => (input == null ? markWhole(result) : result));
}

export function isWhole(value: object): boolean {
  return Object.hasOwn(value, WHOLE);
}

/** Gives the value to store: the step's own result, unless the caller has edited the patch since. */
export function unmarkWhole(value: unknown): unknown {
  if (!isObject(value) || !isWhole(value)) return value;
  const { original, fields } = value[WHOLE] as WholeMark;
  return haveSameFields(value, fields) ? original : shallowCopy(value);
}

function haveSameFields(one: Fields, other: Fields): boolean {
  const keys = Object.keys(one);
  if (keys.length !== Object.keys(other).length) return false;
  return keys.every((key) => Object.hasOwn(other, key) && Object.is(one[key], other[key]));
}
