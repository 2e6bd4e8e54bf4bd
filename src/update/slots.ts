// Which rules of one converter an update runs, and how their results join the stored keys.

import { type Keys, refusalWith } from '../core/issues.js';
import { keysStartWith, listKeys } from '../core/path.js';
import type { FieldOperation, Slot } from '../engine/operation.js';
import { isArraySlot } from '../engine/slots.js';
import { type Fields, isObject, readKey, readKeys } from '../util/objects.js';
import { isInstance } from '../util/value-kind.js';
import { type Change, findChangeAt } from './changes.js';
import { UNCHANGED } from './scope.js';
import { writeKey } from './values.js';

/** A key of the target that has a rule to run, or has such keys below it. */
export interface SlotUpdate {
  readonly slot: Slot;
  readonly path: Keys;
  readonly stored: unknown;
  /** A parent that is made anew, since the stored one is absent or has another id. */
  readonly isNew: boolean;
  readonly children: readonly SlotUpdate[];
  /** What its rule has given. */
  value: unknown;
}

/** Chooses among the slots of the object `stored`, which lies at `path`. A new one has them all. */
export function chooseSlots(
  slots: readonly Slot[],
  stored: unknown,
  change: Change,
  parentPath: Keys,
): SlotUpdate[] {
  const isChanged = ({ rule }: FieldOperation): boolean =>
    rule.from.some((path) => findChangeAt(change, listKeys(path)));
  const isTouched = ({ fields, leaves }: Slot): boolean =>
    fields.some(isChanged) || leaves.some(({ field }) => isChanged(field));
  return (isObject(stored) ? slots.filter(isTouched) : slots).map((slot) => {
    const path = [...parentPath, slot.key];
    const old = readKey(stored, slot.key);
    const isNew = slot.children.length > 0 && (!isObject(old) || isRenewed(path, change));
    const children = chooseSlots(slot.children, isNew ? undefined : old, change, path);
    return { slot, path, stored: old, isNew, children, value: UNCHANGED };
  });
}

function isRenewed(path: Keys, { renewed = [] }: Change): boolean {
  return renewed.some(({ target }) => keysStartWith(path, target));
}

/** The updates that have a rule of their own. */
export function listLeaves(updates: readonly SlotUpdate[]): SlotUpdate[] {
  return updates.flatMap((update) =>
    update.slot.children.length > 0 ? listLeaves(update.children) : update,
  );
}

/** Gives the complete new value of a key, once its rules have run. */
export function buildSlot({ slot, path, stored, isNew, children, value }: SlotUpdate): unknown {
  if (slot.children.length === 0) return value;
  const changed = children
    .map((child) => ({ key: child.slot.key, value: buildSlot(child) }))
    .filter((child) => child.value !== UNCHANGED);
  if (!isNew && changed.length === 0) return UNCHANGED;
  if (!isNew && isInstance(stored)) throw needsInto(path);

  const parent = isNew ? createParent(slot) : copyParent(stored as Fields);
  for (const child of changed) writeKey(parent, child.key, child.value);
  const keepsParent = slot.leaves.some(({ field, optional }) => {
    const keysBelow = listKeys(field.rule.to).slice(path.length);
    return !optional || readKeys(parent, keysBelow) !== undefined;
  });
  if (keepsParent) return parent;
  return stored == null ? UNCHANGED : undefined;
}

function createParent(slot: Slot): Fields {
  return (isArraySlot(slot) ? [] : {}) as Fields;
}

function copyParent(stored: Fields): Fields {
  return (Array.isArray(stored) ? [...stored] : { ...stored }) as Fields;
}

/** A copy of an instance would have neither its class nor its private fields. */
export function needsInto(path: Keys): Error {
  const message =
    'is an instance, which an update cannot copy: nest a pair that has an into for it';
  return refusalWith([
    { type: 'OBJECT_CONVERSION', message, path, sourcePath: [], cause: undefined },
  ]);
}
