import { refusal } from '../core/issues.js';
import type { OwnStep, Trail } from '../core/shape.js';
import { isObject, MAX_DEPTH } from '../util/objects.js';

/** The trail of the running synchronous call. A user's function has no `Run` to pass it on in. */
let currentTrail: Trail | undefined;

/**
 * Refuses a value that `step` is converting already, further up. `levels` is what this step adds
 * to the depth.
 */
export function guardRecursion(step: OwnStep, levels = 0): OwnStep {
  return (value, ctx, extra, run) => {
    const outerTrail = currentTrail;
    const parent = run?.trail ?? outerTrail;
    const depth = (parent?.depth ?? 0) + levels;
    if (depth > MAX_DEPTH) {
      throw refusal(`nested more than ${MAX_DEPTH} levels deep`, 'INVALID_SOURCE');
    }
    const allowsCycles = run?.seen !== undefined;
    if (!allowsCycles && isObject(value) && isOnTrail(parent, step, value)) {
      throw refusal('found a cycle: this object contains itself', 'INVALID_SOURCE');
    }
    currentTrail = { step, value, depth, parent };
    try {
      return step(value, ctx, extra, { ...run, trail: currentTrail });
    } finally {
      currentTrail = outerTrail;
    }
  };
}

function isOnTrail(trail: Trail | undefined, step: OwnStep, value: unknown): boolean {
  for (let ancestor = trail; ancestor; ancestor = ancestor.parent) {
    if (ancestor.value === value && ancestor.step === step) return true;
  }
  return false;
}
