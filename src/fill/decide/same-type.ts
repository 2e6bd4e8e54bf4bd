// Three degrees of likeness. Shape alone does not make two types one: the compiler forgets the name
// of a type that is inferred from a schema, and a price may have the shape of a weight.

import type { Slot, Type } from '../model/type.js';

/** A union loses its name along with its `null`, and so is known by its members. */
export function isSameType(one: Type, other: Type): boolean {
  if (one === other) return true;
  if (one.kind !== 'union' || other.kind !== 'union') return false;
  if (!one.isWrittenOut && !other.isWrittenOut) return false;
  const members = new Set(one.members);
  return (
    other.members.length === members.size && other.members.every((member) => members.has(member))
  );
}

/** Two objects without names, whose fields have the same types. A new converter serves both. */
export function isWrittenAlike(one: Type, other: Type): boolean {
  if (isSameType(one, other)) return true;
  if (!haveSameKeys(one, other) || !one.isWrittenOut || !other.isWrittenOut) return false;
  if (one.index || other.index) return false;
  return [...one.fields.values()].every(({ key, slot }) =>
    isSameSlot(slot, other.fields.get(key)?.slot),
  );
}

/** Two objects that only the user can tell apart, as `Readonly<User>` and `User`. */
export function haveSameShape(one: Type, other: Type): boolean {
  if (one.class !== other.class) return false;
  return haveSameKeys(one, other) && one.isAssignableTo(other) && other.isAssignableTo(one);
}

function haveSameKeys(one: Type, other: Type): boolean {
  if (one.kind !== 'object' || other.kind !== 'object') return false;
  const { fields } = one;
  return (
    fields.size === other.fields.size && [...fields.keys()].every((key) => other.fields.has(key))
  );
}

function isSameSlot(one: Slot, other: Slot | undefined): boolean {
  if (one.mayBeNull !== other?.mayBeNull || one.mayBeUndefined !== other.mayBeUndefined) {
    return false;
  }
  return isSameType(one.type, other.type);
}
