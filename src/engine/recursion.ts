import { lendRun } from '../core/behind-function.js';
import { refusal } from '../core/issues.js';
import type { Run, Trail } from '../core/run.js';
import { isAsync, type OwnStep } from '../core/shape.js';
import { isObject, MAX_DEPTH } from '../util/objects.js';
import { ensureRun } from './enter-run.js';

/** Puts a converter on the trail, and refuses a value that it is converting already, further up. */
export function guardConverter(convert: OwnStep): OwnStep {
  return guard(convert, 0, isAsync(convert));
}

/** Does the same for a `lazy`, which also counts as one level of depth. */
export function guardLazy(step: OwnStep): OwnStep {
  return guard(step, 1, undefined);
}

function guard(step: OwnStep, levels: number, awaits: boolean | undefined): OwnStep {
  return (value, ctx, extra, given) => {
    const outer = ensureRun(given);
    const parent = outer.trail;
    const depth = (parent?.depth ?? 0) + levels;
    if (depth > MAX_DEPTH) {
      throw refusal(`nested more than ${MAX_DEPTH} levels deep`, 'INVALID_SOURCE');
    }
    const allowsCycles = outer.graph !== undefined;
    if (!allowsCycles && isObject(value) && isOnTrail(parent, step, value)) {
      throw refusal('found a cycle: this object contains itself', 'INVALID_SOURCE');
    }
    const trail = { step, value, depth, parent };
    const run: Run = { ...outer, trail, awaits: awaits ?? outer.awaits };
    const lent = lendRun(run);
    try {
      return step(value, ctx, extra, run);
    } finally {
      lendRun(lent);
    }
  };
}

function isOnTrail(trail: Trail | undefined, step: OwnStep, value: unknown): boolean {
  for (let ancestor = trail; ancestor; ancestor = ancestor.parent) {
    if (ancestor.value === value && ancestor.step === step) return true;
  }
  return false;
}
