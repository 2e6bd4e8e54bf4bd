// The option `except`: domain keys that never change.

import { type Keys, refusal } from '../core/issues.js';
import { firstKey, keysOverlap, keysStartWith, listKeys, type Path } from '../core/path.js';
import { listFields, type Plan } from '../core/plan.js';
import type { FieldOperation } from '../engine/operation.js';
import { listWirePaths } from '../pair/wire-paths.js';
import { type Fields, readKey, readKeys } from '../util/objects.js';
import { isSameData } from '../util/same-data.js';
import { findChange, findChangeAt, type Reading } from './changes.js';
import { toTask } from './run-rules.js';
import { andAfter, runTasks, type Scope, type Task } from './scope.js';
import type { UpdatePlan } from './update-plan.js';

/** A wire path that stands for a key in `except`, and for nothing else. */
export interface Guard {
  readonly key: string;
  readonly path: Keys;
  /** The rule that makes the key of that path. It knows two ways to write the same value. */
  readonly field: FieldOperation | undefined;
}

export function listGuards(
  updatePlan: UpdatePlan,
  reverse: readonly Plan[],
  except: readonly string[],
): Guard[] {
  const readByOthers = updatePlan.keys.flatMap(({ sources }) => sources);
  const isShared = (path: Keys): boolean => readByOthers.some((other) => keysOverlap(path, other));
  return except
    .flatMap((key) => listGuardsOfKey(key, updatePlan, reverse))
    .filter(({ path }) => !isShared(path));
}

function listGuardsOfKey(
  key: string,
  { plan, exceptKeys }: UpdatePlan,
  reverse: readonly Plan[],
): Guard[] {
  const { sources = [], field } = exceptKeys.find((target) => `${target.key}` === key) ?? {};
  const written = reverse
    .flatMap((other) => [...listWirePaths(plan, other, [key]), ...listWireTags(plan, other, key)])
    .map(listKeys)
    .filter((path) => !sources.some((source) => keysStartWith(path, source)));
  return [
    ...sources.map((path) => ({ key, path, field: sources.length === 1 ? field : undefined })),
    ...written.map((path) => ({ key, path, field: undefined })),
  ];
}

/** Nested unions add their tag rules to both directions of a member in the same order. */
function listWireTags(forward: Plan, reverse: Plan, key: string): Path[] {
  const listTags = ({ rules }: Plan): Path[] =>
    listFields(rules).flatMap(({ to, writesTag }) => (writesTag ? [to] : []));
  const domainTags = listTags(forward).map(firstKey);
  return listTags(reverse).filter((_path, index) => domainTags[index] === key);
}

/** Refuses a body that tries to change a guarded key. */
export function checkGuards(
  guards: readonly Guard[],
  stored: Fields,
  reading: Reading,
  scope: Scope,
): unknown {
  const { edit, validated, change } = reading;
  const touched = guards.filter(({ path }) => edit && (edit.parts?.has(`${path[0]}`) ?? true));
  if (!edit || touched.length === 0) return undefined;
  const unvalidated = findChange(edit, edit.merged);
  const tasks = touched
    .filter(({ path }) => findChangeAt(unvalidated, path))
    .filter(({ path }) => isStripped(path, validated) || findChangeAt(change, path))
    .map((guard) => toGuardTask(guard, stored, reading, scope));
  return runTasks(tasks, change.value, scope);
}

function isStripped(path: Keys, validated: unknown): boolean {
  return readKeys(validated, path) === undefined;
}

function toGuardTask(guard: Guard, stored: Fields, reading: Reading, scope: Scope): Task {
  const { key, path, field } = guard;
  const refuse = (): never => {
    throw refusal('cannot be changed', 'VALIDATION');
  };
  const start = (): unknown => {
    if (!field || isStripped(path, reading.validated)) return refuse();
    const value = toTask(field, reading.change.value as Fields, scope).start();
    return andAfter(scope, value, (made) => isSameData(made, readKey(stored, key)) || refuse());
  };
  return { start, findPlace: () => ({ type: 'FIELD_CONVERSION', path: [key], sourcePath: path }) };
}
