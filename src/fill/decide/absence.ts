// Decides what becomes of `null` and `undefined`.

import type { Step } from '../model/filling.js';
import type { Place } from '../model/place.js';
import type { Slot } from '../model/type.js';
import type { Settings } from './context.js';
import { call, invert } from './helpers.js';
import { Undecided } from './undecided.js';

/** Puts around a step what handles `null` and `undefined`. */
type Wrap = (step: Step | undefined) => Step | undefined;

export function decideAbsence(from: Place, to: Place, settings: Settings): Wrap | Undecided {
  if (to.takesAbsence) return passAbsence(from);
  if (from.mayBeUndefined && !to.mayBeUndefined) {
    return new Undecided('the source may be undefined, and the target may not');
  }
  if (!from.mayBeNull || to.mayBeNull) return passAbsence(from);
  if (to.mayBeUndefined) return dropNull(from, settings);
  return new Undecided('the source may be null, and the target may not');
}

export function decideAbsenceBothWays(
  wire: Place,
  domain: Place,
  settings: Settings,
): Wrap | Undecided {
  const isAlike =
    wire.mayBeNull === domain.mayBeNull && wire.mayBeUndefined === domain.mayBeUndefined;
  if (isAlike) return passAbsence(wire);
  if (wire.mayBeNull && isOnlyOptional(domain)) return dropNull(wire, settings);
  if (domain.mayBeNull && isOnlyOptional(wire)) {
    return (step) => invert(dropNull(domain, settings)(step && invert(step)));
  }
  const forward = decideAbsence(wire, domain, settings);
  if (forward instanceof Undecided) return forward;
  const absent = domain.mayBeUndefined && !wire.mayBeUndefined ? 'undefined' : 'null';
  return new Undecided(
    `the target may be ${absent}, and the source may not, so there is no way back`,
  );
}

function isOnlyOptional({ mayBeNull, mayBeUndefined }: Slot): boolean {
  return mayBeUndefined && !mayBeNull;
}

function passAbsence({ mayBeNull, mayBeUndefined }: Slot): Wrap {
  return (step) => {
    if (!step) return undefined;
    const inner = mayBeNull ? call('nullable', step) : step;
    return mayBeUndefined ? call('optional', inner) : inner;
  };
}

/** Without null checks, the compiler cannot infer the value of a bare `nullAsUndefined()`. */
function dropNull(
  { expression }: Place,
  { hasNullChecks }: Settings,
): (step: Step | undefined) => Step {
  return (step) =>
    step || hasNullChecks
      ? call('nullAsUndefined', step)
      : { kind: 'typedNullAsUndefined', value: expression };
}
