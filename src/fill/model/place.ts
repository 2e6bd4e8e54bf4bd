import type { TypeExpression } from './code.js';
import type { Side } from './definition.js';
import { mayBeAbsent, type Slot } from './type.js';

/** A slot, and how to write its type. */
export interface Place extends Slot {
  readonly expression: TypeExpression;
  /** `null` and `undefined` may be given to it, whatever its type says. */
  readonly takesAbsence?: boolean;
}

/** Its type without `null` and `undefined`. */
export function toSide(place: Place): Side {
  const { type, expression } = place;
  return {
    type,
    expression: mayBeAbsent(place) ? { kind: 'present', of: expression } : expression,
  };
}
