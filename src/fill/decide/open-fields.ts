import { keysOverlap, keysStartWith } from '../../core/path.js';
import type { Keys } from '../model/definition.js';
import type { Field, Type } from '../model/type.js';
import { listDataFields } from './fields.js';

/** A target field that has no rule. */
export interface OpenField {
  readonly keys: Keys;
  readonly field: Field;
}

/** Where dotted rules build a part of an object, its other fields are open one by one. */
export function listOpenFields(type: Type, ruled: readonly Keys[], parent: Keys = []): OpenField[] {
  return listDataFields(type).flatMap((field) => {
    const keys = [...parent, field.key];
    const touching = ruled.filter((path) => keysOverlap(path, keys));
    if (touching.length === 0) return [{ keys, field }];
    const isWhole = touching.some((path) => keysStartWith(keys, path));
    if (isWhole || field.slot.type.kind !== 'object') return [];
    return listOpenFields(field.slot.type, touching, keys);
  });
}
