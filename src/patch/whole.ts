// A value in a patch is "whole" if it takes the place of the old one, and is not merged into it.
//
// The mark must be on the value, since a spread of the patch keeps nothing else. But what a step
// gives may be shared or frozen. So the patch holds a marked copy, which leads back to the original.

import { WHOLE } from '../core/marks.js';
import type { OwnStep } from '../core/shape.js';
import { andThen } from '../engine/and-then.js';
import { type Fields, isObject, isPlainObject } from '../util/objects.js';
import { mayBeDto } from './dto.js';
import { shallowCopy } from './shallow-copy.js';

interface WholeMark {
  readonly original: Fields;
  /** The fields that the copy began with. */
  readonly fields: Fields;
}

/** Gives what stands in a patch for a whole value. One that is never merged needs no mark. */
export function markWhole(value: unknown): unknown {
  const mayBeMerged = isPlainObject(value) || mayBeDto(value);
  if (!mayBeMerged || isWhole(value)) return value;
  const copy = shallowCopy(value);
  const mark: WholeMark = { original: value, fields: { ...copy } };
  return Object.defineProperty(copy, WHOLE, { value: mark, configurable: true });
}

/** Marks the result of a step, but for an instance that it handed back, which may be a DTO. */
export function markResult(result: unknown, inputs: readonly unknown[]): unknown {
  return inputs.includes(result) && !isPlainObject(result) ? result : markWhole(result);
}

/** Makes the step that calls `step` and marks its result. */
export function markResultWhole(step: OwnStep): OwnStep {
  return andThen(step, (result, input) =>
    isObject(result) ? markResult(result, [input]) : result,
  );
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
