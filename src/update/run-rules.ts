// Runs the forward rules whose sources have changed, down through the stored value.

import type { Place } from '../core/failure.js';
import { refusal } from '../core/issues.js';
import type { Plan } from '../core/plan.js';
import { asOwn, type OwnStep } from '../core/shape.js';
import { findPlace } from '../engine/interpreter/handle-error.js';
import { invoke } from '../engine/interpreter/invoke.js';
import type { FieldOperation, HookOperation } from '../engine/operation.js';
import { listMembers } from '../util/members.js';
import { type Fields, isPlainObject, readKey } from '../util/objects.js';
import { listClassTexts, usesPrivateField } from '../util/private-state.js';
import { isSameData } from '../util/same-data.js';
import { isInstance } from '../util/value-kind.js';
import { type Change, findChangeAt, inheritsAny, inheritsAt, isFirstValue } from './changes.js';
import { completeChanges } from './complete-changes.js';
import { findInside } from './descend.js';
import { hasOtherId } from './identity.js';
import { callInto, fillInstance, type Made } from './instances.js';
import { andAfter, enterPlan, runTasks, type Scope, type Task, UNCHANGED } from './scope.js';
import { buildValue, chooseKeys, type KeyUpdate, listLeaves, needsInto } from './target-keys.js';
import type { UpdatePlan } from './update-plan.js';
import { hasFields, writeKey } from './values.js';

/** One stored value whose source has changed. */
interface StaleValue {
  readonly stored: unknown;
  readonly step: OwnStep | undefined;
  /** The change of its source, if it has exactly one. */
  readonly change: Change | undefined;
  /** The body gives a write-only source, whose result is written even if it is what is stored. */
  readonly isForced: boolean;
  /** Runs the step on the whole of its source. */
  readonly convert: () => unknown;
  /** Whether that source still holds stored values, which the body has not named. */
  readonly inherits: () => boolean;
}

/**
 * Gives the keys of a converter's target that change. With no stored value, all its rules run.
 */
export function updateFields(
  updatePlan: UpdatePlan,
  stored: Fields | undefined,
  change: Change,
  scope: Scope,
): unknown {
  const { hooks } = updatePlan;
  if (hooks.length === 0) return runFields(updatePlan, stored, change, scope);
  const tasks = hooks.map((hook) => toTask(hook, change.value as Fields, scope));
  return andAfter(scope, runTasks(tasks, change.value, scope), () =>
    runFields(updatePlan, stored, change, scope),
  );
}

function runFields(
  updatePlan: UpdatePlan,
  stored: Fields | undefined,
  change: Change,
  scope: Scope,
): unknown {
  const updates = chooseKeys(updatePlan, stored, change);
  const leaves = listLeaves(updates);
  const tasks = leaves.map((leaf) => toFieldTask(leaf, change, scope));
  return andAfter(scope, runTasks(tasks, change.value, scope), (results) => {
    leaves.forEach((leaf, index) => {
      leaf.value = (results as unknown[])[index];
    });
    const changes: Fields = {};
    for (const update of updates) {
      const value = buildValue(update);
      if (value !== UNCHANGED) changes[update.target.key] = value;
    }
    completeChanges(changes, stored, updatePlan.plan);
    return changes;
  });
}

/** The task that runs a rule as a conversion would. */
export function toTask(
  operation: FieldOperation | HookOperation,
  wire: Fields,
  { ctx, run }: Scope,
): Task {
  return {
    start: () => invoke(operation.invocation, wire, ctx, wire, run),
    findPlace: (thrown) => findPlace(operation, thrown, wire),
  };
}

function toFieldTask({ target, stored }: KeyUpdate, outer: Change, scope: Scope): Task {
  const { sources } = target;
  const field = target.field as FieldOperation;
  const { fn, several } = field.rule;
  const whole = toTask(field, outer.value as Fields, scope);
  const convert = (): unknown => {
    scope.assertKnown(outer.path, sources);
    return whole.start();
  };
  const changes = sources.map((keys) => findChangeAt(outer, keys));
  const change = several ? undefined : changes[0];
  const isForced = changes.some(isFirstValue);
  const inherits = (): boolean => (several ? inheritsAt(outer, sources) : inheritsAny(change));
  const stale: StaleValue = { stored, step: fn, change, isForced, convert, inherits };
  return { start: () => updateValue(stale, scope), findPlace: whole.findPlace };
}

/** Gives the new value, or `UNCHANGED`. */
function updateValue(stale: StaleValue, scope: Scope): unknown {
  const { stored, step, change } = stale;
  if (!change?.parts) return convertWhole(stale, scope);
  const isAlike = change.storedIndexes ? Array.isArray(stored) : hasFields(stored);
  const inside = isAlike && findInside(step, change.value, scope.ctx);
  if (!inside) return convertWhole(stale, scope);
  const inner = { ...scope, ctx: inside.ctx };
  if (inside.kind === 'parts') {
    const update = change.storedIndexes ? updateItems : updateEntries;
    return update(inside.step, stored as Fields, change, inner);
  }
  // The merge has caught each id whose source the rules name. One from a step shows only now.
  return andAfter(scope, updateObject(inside.plan, stored as Fields, change, inner), (value) =>
    hasOtherId(value, stored) ? convertWhole(stale, scope) : value,
  );
}

function convertWhole(stale: StaleValue, scope: Scope): unknown {
  const { stored, change, isForced, convert, inherits } = stale;
  return andAfter(scope, convert(), (value) => {
    if (hasOtherId(value, stored)) {
      // The rules did not show where the id comes from, so the merge has not started afresh.
      if (inherits()) throw refusal('has another id, so it is another object: give all of it');
    } else if (change?.parts && isInstance(stored) && isPlainObject(value)) {
      throw needsInto([]);
    }
    if (isForced && value != null) return value;
    return isSameData(value, stored) ? UNCHANGED : value;
  });
}

function updateObject(plan: Plan, stored: Fields, change: Change, outer: Scope): unknown {
  const scope = enterPlan(outer, plan);
  const updatePlan = scope.findUpdatePlan(plan);
  return andAfter(scope, updateFields(updatePlan, stored, change, scope), (result) => {
    const changes = result as Fields;
    const { into } = plan;
    const isChanged = Object.keys(changes).length > 0;
    if (!into) return isChanged ? copyWith(stored, Object.entries(changes)) : UNCHANGED;
    return andAfter(scope, callInto(into, change, scope), (result) => {
      const made = result as Made;
      const derivesKey = [...listMembers(made.target).keys()].some(made.follows);
      if (!isChanged && !derivesKey) return UNCHANGED;
      if (derivesKey || listClassTexts(stored).some(usesPrivateField)) made.assertKnown();
      return fillInstance(made, stored, changes);
    });
  });
}

function copyWith(stored: Fields, changes: readonly [string | number, unknown][]): Fields {
  if (isInstance(stored)) throw needsInto([]);
  const copy = { ...(stored as Fields) };
  for (const [key, value] of changes) writeKey(copy, key, value);
  return copy;
}

function updateEntries(
  step: OwnStep | undefined,
  stored: Fields,
  change: Change,
  scope: Scope,
): unknown {
  const parts = [...(change.parts ?? [])];
  const tasks = parts.map(([key, part]) =>
    toPartTask(step, readKey(stored, key), part, key, scope),
  );
  return andAfter(scope, runTasks(tasks, change.value, scope), (results) => {
    const changes = parts
      .map(([key], index): [string | number, unknown] => [key, (results as unknown[])[index]])
      .filter(([, value]) => value !== UNCHANGED);
    return changes.length > 0 ? copyWith(stored, changes) : UNCHANGED;
  });
}

function updateItems(
  step: OwnStep | undefined,
  stored: Fields,
  change: Change,
  scope: Scope,
): unknown {
  const { storedIndexes = [], parts, path } = change;
  const items = storedIndexes.map((at) => (at === undefined ? undefined : stored[at]));
  const tasks = storedIndexes.map((at, index) => {
    const hole: Change = { path: [...path, index], before: undefined, value: undefined };
    const part = parts?.get(index) ?? (at === undefined ? hole : undefined);
    return toPartTask(step, items[index], part, index, scope);
  });
  return andAfter(scope, runTasks(tasks, change.value, scope), (results) => {
    const list = (results as unknown[]).map((item, index) =>
      item === UNCHANGED ? items[index] : item,
    );
    const isSame =
      list.length === stored.length && list.every((item, index) => item === stored[index]);
    return isSame ? UNCHANGED : list;
  });
}

/** The task for one entry of a dictionary, or one item of a list. */
function toPartTask(
  step: OwnStep | undefined,
  stored: unknown,
  change: Change | undefined,
  key: string | number,
  scope: Scope,
): Task {
  const place: Place = { type: 'FIELD_CONVERSION', path: [key], sourcePath: [key] };
  if (!change) return { start: () => UNCHANGED, findPlace: () => place };
  const convert = (): unknown => {
    scope.assertKnown(change.path, [[]]);
    return step ? asOwn(step)(change.value, scope.ctx, key, scope.run) : change.value;
  };
  const stale: StaleValue = {
    stored,
    step,
    change,
    isForced: isFirstValue(change),
    convert,
    inherits: () => inheritsAny(change),
  };
  return { start: () => updateValue(stale, scope), findPlace: () => place };
}
