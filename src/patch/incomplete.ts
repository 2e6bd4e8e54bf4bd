// A nested converter's part is "incomplete" if it lacks something that the converter itself would
// give. That matters only where there is no stored object to merge it into.

import { refusal } from '../core/issues.js';
import { INCOMPLETE } from '../core/marks.js';
import { withFallback } from '../core/merge.js';
import type { Plan } from '../core/plan.js';
import { getShape, type OwnStep } from '../core/shape.js';
import { andThen } from '../engine/and-then.js';
import { type Fields, getOwn, isPlainObject } from '../util/objects.js';
import { createGapFinder, type Gap, type GapFinder } from './find-gap.js';
import { findWholePlan } from './whole-plan.js';

/** Makes the step that calls `patchForm`, and marks a part that falls short of `step`'s result. */
export function markIncompleteParts(patchForm: OwnStep, step: OwnStep): OwnStep {
  let findGap: GapFinder | undefined;
  return andThen(patchForm, (part) => {
    if (!isPlainObject(part)) return part;
    // A `lazy` must not be resolved before the first call.
    findGap ??= createGapFinder(findPlan(step));
    const gap = findGap(part);
    return gap ? markIncomplete(part, gap) : part;
  });
}

/** The part must be an object that Mapwright made. */
export function markIncomplete(part: Fields, gap: Gap): Fields {
  return Object.defineProperty(part, INCOMPLETE, { value: gap, configurable: true });
}

export function isIncomplete(part: Fields): boolean {
  return Object.hasOwn(part, INCOMPLETE);
}

/** Makes the converter's whole result of what was `created` from a part alone, or refuses. */
export function complete(created: Fields, part: Fields, path: string[]): unknown {
  const gap = getOwn(part, INCOMPLETE) as Gap | undefined;
  if (!gap) return created;
  if (gap !== 'unknown') {
    return gap.reduce<unknown>((value, defaults) => withFallback(value, defaults), created);
  }
  const cause = 'has no stored object to merge into, and a part lacks what its converter adds';
  const fix = 'store one first, or wrap the converter in optional or nullable to make it whole';
  throw refusal(`${cause}: ${fix}`, 'INVALID_SOURCE', path);
}

/** The plan of the converter that a step stands for. A `lazy` may stand for something else. */
function findPlan(step: OwnStep): Plan | undefined {
  const shape = getShape(step);
  if (shape?.kind === 'lazy') return findPlan(shape.resolve());
  if (shape?.kind === 'withContext') return findPlan(shape.step);
  return shape?.kind === 'converter' ? findWholePlan(shape.plan) : undefined;
}
