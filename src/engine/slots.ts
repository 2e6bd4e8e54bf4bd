import type { Fields } from '../util/objects.js';
import type { FieldOperation, Key, Slot } from './operation.js';

export function emptySlot(key: Key): Slot {
  return { key, fields: [], children: [], leaves: [] };
}

/** Arranges fields as the tree of the target that they set, in the order of first mention. */
export function arrangeSlots(fields: readonly FieldOperation[], depth = 0): Slot[] {
  const slots = new Map<string, Slot>();
  for (const field of fields) {
    const path = field.rule.to;
    const { key, optional } = path[depth] as (typeof path)[number];
    const slot = slots.get(`${key}`) ?? emptySlot(key);
    slots.set(`${key}`, slot);
    if (depth === path.length - 1) slot.fields.push(field);
    else slot.leaves.push({ field, optional });
  }
  for (const { children, leaves } of slots.values()) {
    if (leaves.length === 0) continue;
    const below = leaves.map(({ field }) => field);
    for (const child of arrangeSlots(below, depth + 1)) children.push(child);
  }
  return [...slots.values()];
}

/** A parent is an array if all its keys are indexes. */
export function isArraySlot(slot: Slot): boolean {
  return slot.children.every((child) => typeof child.key === 'number');
}

/**
 * Makes a constructor of plain, empty objects. V8 learns how many keys its instances get and makes
 * room for them, where `{}` has room for four and then grows.
 */
export function createObjectConstructor(): new () => Fields {
  function Target(): void {}
  Target.prototype = Object.prototype;
  return Target as unknown as new () => Fields;
}
