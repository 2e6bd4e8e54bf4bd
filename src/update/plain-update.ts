// The short cut for a body that puts single values in plain fields, as most bodies do. The general
// way is the reference, and a property test holds the two to the same results and issues.

import type { Plan } from '../core/plan.js';
import { findPlace } from '../engine/interpreter/handle-error.js';
import { type Fields, getOwn, isLiteral, isObject, readKey, readKeys } from '../util/objects.js';
import { isSameData } from '../util/same-data.js';
import { completeChanges } from './complete-changes.js';
import type { PlainField, PlainFields } from './plain-fields.js';
import { andAfter, runTasks, type Scope, type Task } from './scope.js';
import { insertInOrder, type TargetKey } from './update-plan.js';

/** A field that the body names with another value than the stored one. */
export interface PlainEdit {
  readonly field: PlainField;
  readonly before: unknown;
}

/** Gives the merged document and adds to `edits`, or gives `undefined` if the body is not plain. */
export function mergePlainly(
  fields: PlainFields,
  wire: unknown,
  body: unknown,
  edits: PlainEdit[],
): Fields | undefined {
  if (!isObject(wire) || !isObject(body) || !isLiteral(wire) || !isLiteral(body)) return undefined;
  const merged = { ...wire };
  for (const key of Object.keys(body)) {
    const field = fields.get(key);
    const before = getOwn(wire, key);
    const given = body[key];
    if (!field || before === undefined || given === undefined) return undefined;
    if (field instanceof Map) {
      merged[key] = mergePlainly(field, before, given, edits);
      if (!merged[key]) return undefined;
    } else if (isObject(before) || isObject(given)) {
      return undefined;
    } else if (!isSameData(before, given)) {
      merged[key] = given;
      edits.push({ field, before });
    }
  }
  return merged;
}

/** Runs the rules of the edited fields. It gives `undefined` if the validator has dropped one. */
export function updatePlainly(
  plan: Plan,
  stored: Fields,
  edits: readonly PlainEdit[],
  validated: unknown,
  scope: Scope,
): unknown {
  const tasks: FieldTask[] = [];
  for (const { field, before } of edits) {
    const value = readKeys(validated, field.source);
    if (value === undefined) return undefined;
    if (!isSameData(before, value)) insertInOrder(tasks, toFieldTask(field, value, scope));
  }
  return andAfter(scope, runTasks(tasks, validated, scope), (results) => {
    const changes: Fields = {};
    tasks.forEach(({ key }, index) => {
      const value = (results as unknown[])[index];
      if (!isSameData(value, readKey(stored, key))) changes[key] = value;
    });
    completeChanges(changes, stored, plan);
    return changes;
  });
}

interface FieldTask extends Task, Pick<TargetKey, 'key' | 'position'> {}

function toFieldTask(
  { target, field, step }: PlainField,
  value: unknown,
  { ctx, run }: Scope,
): FieldTask {
  return {
    key: target.key,
    position: target.position,
    start: () => (step ? step(value, ctx, undefined, run) : value),
    findPlace: (thrown) => findPlace(field, thrown, undefined),
  };
}
