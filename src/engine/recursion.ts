import { refusal } from '../core/issues.js';
import { isObject, MAX_DEPTH } from '../core/objects.js';
import type { OwnStep, Trail } from '../core/shape.js';

/** The trail of the synchronous call in hand. It bridges a user's function, which does not pass the `Run` on. */
let current: Trail | undefined;

/** Refuses a value that `step` is converting already, further up. `levels` is what this step adds to the depth. */
export function guardRecursion(step: OwnStep, levels = 0): OwnStep {
  return (value, ctx, extra, run) => {
    const outer = current;
    const parent = run?.trail ?? outer;
    const depth = (parent?.depth ?? 0) + levels;
    if (depth > MAX_DEPTH) throw refusal(`nested more than ${MAX_DEPTH} levels deep`, 'INVALID_SOURCE');
    for (let above = isObject(value) && !run?.seen ? parent : undefined; above; above = above.parent) {
      if (above.value === value && above.step === step) {
        throw refusal('found a cycle: this object contains itself', 'INVALID_SOURCE');
      }
    }
    current = { step, value, depth, parent };
    try {
      return step(value, ctx, extra, { ...run, trail: current });
    } finally {
      current = outer;
    }
  };
}
