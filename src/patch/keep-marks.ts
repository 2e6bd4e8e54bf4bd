// An output validator gives a copy of a patch, which must mean what the patch did.

import type { OwnStep } from '../core/shape.js';
import { someStep } from '../core/walk.js';
import { type Fields, getOwn, isObject, isPlainObject, setOwn } from '../util/objects.js';
import { isInstance } from '../util/value-kind.js';
import { mayBeDto } from './dto.js';
import { isIncomplete, markIncomplete } from './incomplete.js';
import { shallowCopy } from './shallow-copy.js';
import { isFieldWhole, isWhole, markFieldWhole, markWhole } from './whole.js';
import { isPatchPlan } from './whole-plan.js';

/**
 * Gives a validator's result the marks of `given`, which `step` made. The result may be shared or
 * frozen, so each object on the way to a mark is copied.
 */
export function keepMarks(given: unknown, result: unknown, step: OwnStep): unknown {
  const marked = new Map<Fields, Fields>();

  const markValue = (original: unknown, copy: unknown): unknown => {
    if (!isObject(original) || !isObject(copy) || original === copy) return copy;
    if (isPlainObject(original)) return marked.get(copy) ?? markPart(original, copy);
    // Such an instance is whole without a mark, but a plain copy of it is not.
    const isWholeByClass = isPlainObject(copy) && isInstance(original) && !mayBeDto(original);
    return isWholeByClass && givesPatch(step) ? markWhole(copy) : copy;
  };

  const markPart = (original: Fields, copy: Fields): Fields => {
    if (!isPlainObject(copy) && !mayBeDto(copy)) return copy;
    // A cycle leads back here before the fields are done.
    marked.set(copy, copy);
    const needsMark = isIncomplete(original) && isPlainObject(copy);
    // Nobody knows what the validator would have made of the missing defaults.
    let part = needsMark ? markIncomplete(shallowCopy(copy), 'unknown') : copy;
    for (const key of Object.keys(original)) {
      const field = getOwn(copy, key);
      const isWholeField = isFieldWhole(original, key) || wasWhole(original[key]);
      const value = isWholeField ? markWhole(field) : markValue(original[key], field);
      const needsFieldMark = isWholeField && mayBeDto(value);
      if (Object.is(value, field) && !needsFieldMark) continue;
      if (part === copy) part = shallowCopy(copy);
      setOwn(part, key, value);
      if (needsFieldMark) markFieldWhole(part, key);
    }
    if (part !== copy && Object.isFrozen(copy)) Object.freeze(part);
    marked.set(copy, part);
    return part;
  };

  return markValue(given, result);
}

function wasWhole(value: unknown): boolean {
  return isObject(value) && isWhole(value);
}

function givesPatch(step: OwnStep): boolean {
  return someStep(step, (shape) => shape?.kind === 'converter' && isPatchPlan(shape.plan));
}
