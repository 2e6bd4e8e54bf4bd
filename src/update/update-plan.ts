// The rules of one converter, arranged so that an update finds those of a changed source at once.

import type { Keys } from '../core/issues.js';
import { listKeys } from '../core/path.js';
import type { Plan } from '../core/plan.js';
import { layOut } from '../engine/lay-out.js';
import type { FieldOperation, HookOperation, Slot } from '../engine/operation.js';
import { isArraySlot } from '../engine/slots.js';

/** A key of the target. Either one rule sets it, or dotted targets set keys below it. */
export interface TargetKey {
  readonly key: string | number;
  readonly path: Keys;
  /** Its place among its siblings. */
  readonly position: number;
  readonly field: FieldOperation | undefined;
  readonly children: readonly TargetKey[];
  /** The wire paths that the rules at or below it read. */
  readonly sources: readonly Keys[];
  readonly isArray: boolean;
  /** If each rule below lies behind `?.`: their paths from here. The key goes with the last one. */
  readonly optionalLeaves: readonly Keys[] | undefined;
}

export interface UpdatePlan {
  readonly plan: Plan;
  readonly hooks: readonly HookOperation[];
  /** The top-level keys that may change. */
  readonly keys: readonly TargetKey[];
  /** Those of them whose rules read each top-level key of the wire. */
  readonly readers: ReadonlyMap<string | number, readonly TargetKey[]>;
  /** The top-level keys in `except`. */
  readonly exceptKeys: readonly TargetKey[];
}

export function planUpdate(plan: Plan, except: readonly string[] = []): UpdatePlan {
  const { operations, slots } = layOut(plan);
  const allKeys = describeSlots(slots, []);
  const keys = allKeys.filter(({ key }) => !except.includes(`${key}`));
  const readers = new Map<string, TargetKey[]>();
  for (const target of keys) {
    for (const wireKey of new Set(target.sources.map(([first]) => `${first}`))) {
      readers.set(wireKey, [...(readers.get(wireKey) ?? []), target]);
    }
  }
  const hooks = operations.filter(({ kind }) => kind === 'pre') as HookOperation[];
  return { plan, hooks, keys, readers, exceptKeys: allKeys.filter((key) => !keys.includes(key)) };
}

function describeSlots(slots: readonly Slot[], parentPath: Keys): TargetKey[] {
  return slots.map((slot, position) => {
    const { key, fields, leaves } = slot;
    const path = [...parentPath, key];
    const rules = [...fields, ...leaves.map(({ field }) => field)].map(({ rule }) => rule);
    const isOptional = leaves.every(({ optional }) => optional);
    return {
      key,
      path,
      position,
      field: fields[0],
      children: describeSlots(slot.children, path),
      sources: rules.flatMap(({ from }) => from.map(listKeys)),
      isArray: isArraySlot(slot),
      optionalLeaves: isOptional
        ? rules.map(({ to }) => listKeys(to).slice(path.length))
        : undefined,
    };
  });
}

/** Rules run in the order in which they are written, whatever that of the body's keys, and once. */
export function insertInOrder<Item extends Pick<TargetKey, 'position'>>(
  items: Item[],
  item: Item,
): void {
  const next = items.findIndex(({ position }) => position >= item.position);
  if (next < 0) items.push(item);
  else if (items[next] !== item) items.splice(next, 0, item);
}
