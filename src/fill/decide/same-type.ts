import type { Type } from '../model/type.js';
import { Fit } from './fit.js';

export type IsSameType = (one: Type, other: Type) => boolean;

/**
 * Two names mean two types, whatever their fields: `Celsius` is not `Fahrenheit`. A type without a
 * name is the same as any that has its shape.
 */
export function createSameType(): IsSameType {
  const fit = new Fit();
  const isSame: IsSameType = (one, other) => {
    if (one === other) return true;
    if (one.kind !== other.kind) return false;
    if (one.kind === 'list') return haveSameItems(one, other) && fitEachOther(one, other);
    if (one.kind === 'object' && !haveSameKeys(one, other)) return false;
    if (one.name !== undefined && other.name !== undefined) return false;
    return fitEachOther(one, other);
  };
  const haveSameItems = ({ held: [one] }: Type, { held: [other] }: Type): boolean =>
    one !== undefined && other !== undefined && isSame(one.type, other.type);
  const fitEachOther: IsSameType = (one, other) => fit.types(one, other) && fit.types(other, one);
  return isSame;
}

export function haveSameKeys({ fields }: Type, other: Type): boolean {
  return (
    fields.size === other.fields.size && [...fields.keys()].every((key) => other.fields.has(key))
  );
}
