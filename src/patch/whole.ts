// A value in a patch is "whole" if it takes the place of the old one, and is not merged into it.

import type { OwnStep } from '../core/shape.js';
import { andThen } from '../engine/and-then.js';
import { getOwn, isObject, isPlainObject } from '../util/objects.js';
import { isInstance } from '../util/value-kind.js';

/**
 * The objects in patches that a step made. They are complete, so `applyPatch` must not merge them
 * into old ones.
 */
const wholeValues = /* @__PURE__ */ new WeakSet<object>();

/**
 * An input that the step handed back is the caller's own, so only a plain copy of it takes the
 * mark.
 */
export function markWhole(value: unknown, inputs: readonly unknown[]): unknown {
  if (isInstance(value) && !inputs.includes(value)) wholeValues.add(value);
  if (!isPlainObject(value)) return value;
  const whole = inputs.includes(value) ? { ...value } : value;
  wholeValues.add(whole);
  return whole;
}

/** Makes the step that calls `step` and marks its result. */
export function markResultWhole(step: OwnStep): OwnStep {
  return andThen(step, (result, input) => (isObject(result) ? markWhole(result, [input]) : result));
}

/** Marks what an `orElse` gives for a removal, which replaces the old value. Any other merges. */
export function markFallbackWhole(step: OwnStep): OwnStep {
  return andThen(step, (result, input) => (input == null ? markWhole(result, []) : result));
}

export function isWhole(value: object): boolean {
  return wholeValues.has(value);
}

/** Gives a validator's copy of a patch the marks of the original. */
export function copyWholeMarks(original: unknown, copy: unknown, seen?: Set<object>): void {
  if (!isObject(original) || !isObject(copy)) return;
  if (original === copy || seen?.has(original)) return;
  if (isWhole(original)) {
    wholeValues.add(copy);
  } else if (isPlainObject(original)) {
    const entered = (seen ?? new Set<object>()).add(original);
    for (const key of Object.keys(original)) {
      copyWholeMarks(original[key], getOwn(copy, key), entered);
    }
  }
}
