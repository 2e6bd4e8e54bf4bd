// Which keys of one converter's target an update sets, and how their values join the stored ones.

import { type Keys, refusalWith } from '../core/issues.js';
import { keysStartWith } from '../core/path.js';
import { type Fields, isObject, readKey, readKeys } from '../util/objects.js';
import { isInstance } from '../util/value-kind.js';
import { type Change, findChangeAt } from './changes.js';
import { UNCHANGED } from './scope.js';
import { insertInOrder, type TargetKey, type UpdatePlan } from './update-plan.js';
import { writeKey } from './values.js';

/** A key that has a rule to run, or has such keys below it. */
export interface KeyUpdate {
  readonly target: TargetKey;
  readonly stored: unknown;
  /** A parent that is made anew, since the stored one is absent or has another id. */
  readonly isNew: boolean;
  readonly children: readonly KeyUpdate[];
  /** What its rule has given. */
  value: unknown;
}

/** Chooses the keys whose sources have changed. With no stored value, that is all of them. */
export function chooseKeys(
  { keys, readers }: UpdatePlan,
  stored: Fields | undefined,
  change: Change,
): KeyUpdate[] {
  if (!stored) return chooseAmong(keys, stored, change);
  const touched: TargetKey[] = [];
  for (const wireKey of change.parts?.keys() ?? []) {
    for (const target of readers.get(wireKey) ?? []) insertInOrder(touched, target);
  }
  return chooseAmong(touched, stored, change);
}

function chooseAmong(targets: readonly TargetKey[], parent: unknown, change: Change): KeyUpdate[] {
  const updates: KeyUpdate[] = [];
  for (const target of targets) {
    if (parent && !target.sources.some((keys) => findChangeAt(change, keys))) continue;
    const stored = readKey(parent, target.key);
    const isNew = !target.field && (!isObject(stored) || isRenewed(target.path, change));
    const children = target.field
      ? []
      : chooseAmong(target.children, isNew ? undefined : stored, change);
    updates.push({ target, stored, isNew, children, value: UNCHANGED });
  }
  return updates;
}

function isRenewed(path: Keys, { renewed = [] }: Change): boolean {
  return renewed.some(({ target }) => keysStartWith(path, target));
}

/** The updates that have a rule of their own. */
export function listLeaves(updates: readonly KeyUpdate[]): readonly KeyUpdate[] {
  if (updates.every(({ target }) => target.field)) return updates;
  return updates.flatMap((update) => (update.target.field ? update : listLeaves(update.children)));
}

/** Gives the complete new value of a key, once its rules have run. */
export function buildValue({ target, stored, isNew, children, value }: KeyUpdate): unknown {
  if (target.field) return value;
  const changed = children
    .map((child) => ({ key: child.target.key, value: buildValue(child) }))
    .filter((child) => child.value !== UNCHANGED);
  if (!isNew && changed.length === 0) return UNCHANGED;
  if (!isNew && isInstance(stored)) throw needsInto(target.path);

  const empty = target.isArray ? [] : {};
  const parent = (isNew ? empty : copyParent(stored as object)) as Fields;
  for (const child of changed) writeKey(parent, child.key, child.value);
  const isEmptied = target.optionalLeaves?.every((keys) => readKeys(parent, keys) === undefined);
  if (!isEmptied) return parent;
  return stored == null ? UNCHANGED : undefined;
}

function copyParent(stored: object): object {
  return Array.isArray(stored) ? [...stored] : { ...stored };
}

/** A copy of an instance would have neither its class nor its private fields. */
export function needsInto(path: Keys): Error {
  const message =
    'is an instance, which an update cannot copy: nest a pair that has an into for it';
  return refusalWith([
    { type: 'OBJECT_CONVERSION', message, path, sourcePath: [], cause: undefined },
  ]);
}
