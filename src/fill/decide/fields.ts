// Which members of a type hold data. `IsNoData` in core/inside.ts is this rule for the compiler.

import type { Field, Type } from '../model/type.js';

const LABELS = ['__typename', '__brand', '_brand', '__tag'];

/** The keys that GraphQL's tools put into a type, and that no value has. */
function isTypeOnlyKey(key: string): boolean {
  return key.startsWith(' $');
}

/** A key that names a type, and says nothing of one value. */
export function isLabel(key: string): boolean {
  return LABELS.includes(key) || isTypeOnlyKey(key);
}

/** A function in a field of a class is taken for a method. */
export function isMethod(field: Field, owner: Type): boolean {
  return field.kind === 'method' || (owner.classes.length > 0 && field.slot.type.isFunction);
}

/** Leaves out methods, and keys that can hold no value, as `secret?: never`. */
export function listDataFields(type: Type): Field[] {
  const holdsNothing = ({ key, slot, isOptional }: Field): boolean =>
    isTypeOnlyKey(key) || (isOptional && slot.type.isNever && !slot.mayBeNull);
  return [...type.fields.values()].filter(
    (field) => !isMethod(field, type) && !holdsNothing(field),
  );
}

export function listReadableFields(type: Type): Field[] {
  return listDataFields(type).filter(({ kind }) => kind !== 'setter');
}

/** Whether a type has a method that a plain object would lack. */
export function needsMethods(type: Type): boolean {
  return [...type.fields.values()].some(
    (field) => isMethod(field, type) && !field.slot.mayBeUndefined,
  );
}

/** In `Record<Level, string>`, the compiler shows the members of the enum as `0`, `1` and so on. */
export function mayBeKeyedByEnum({ fields, isWrittenOut }: Type): boolean {
  return fields.size > 0 && [...fields.keys()].every((key) => /^-?\d+$/.test(key)) && !isWrittenOut;
}
