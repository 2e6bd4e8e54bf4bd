// The option `except`: domain keys that never change.

import { type Keys, refusal } from '../core/issues.js';
import { firstKey, keysOverlap, keysStartWith, listKeys, type Path } from '../core/path.js';
import { listFields, type Plan } from '../core/plan.js';
import type { FieldOperation } from '../engine/operation.js';
import { listWirePaths } from '../pair/wire-paths.js';
import { type Fields, readKeys } from '../util/objects.js';
import { isSameData } from '../util/same-data.js';
import { findChange, findChangeAt, type Reading } from './changes.js';
import { toTask } from './run-rules.js';
import { andAfter, runTasks, type Scope, type Task } from './scope.js';
import type { UpdatePlan } from './update-plan.js';

/** A wire path that stands for a key in `except`. */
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
  return except.flatMap((key) => listGuardsOfKey(key, updatePlan, reverse));
}

function listGuardsOfKey(
  key: string,
  { plan, keys, exceptKeys }: UpdatePlan,
  reverse: readonly Plan[],
): Guard[] {
  const { sources = [], field } = exceptKeys.find((target) => `${target.key}` === key) ?? {};
  const shown = reverse.flatMap((other) => listWirePaths(plan, other, [key])).map(listKeys);
  const tags = reverse.flatMap((other) => listWireTags(plan, other, key)).map(listKeys);
  const onlyWritten = [...shown, ...tags].filter(
    (path) => !sources.some((source) => keysStartWith(path, source)),
  );
  const guards: Guard[] = [
    ...sources.map((path) => ({ key, path, field: sources.length === 1 ? field : undefined })),
    ...onlyWritten.map((path) => ({ key, path, field: undefined })),
  ];
  // A key that was only derived from another field, as a slug is from a name, lets that one change.
  const readByOthers = keys.flatMap((target) => target.sources);
  return guards.filter(({ path }) => overlapsAny(path, shown) || !overlapsAny(path, readByOthers));
}

function overlapsAny(path: Keys, others: readonly Keys[]): boolean {
  return others.some((other) => keysOverlap(path, other));
}

/** Nested unions add their tag rules to both directions of a member in the same order. */
function listWireTags(forward: Plan, reverse: Plan, key: string): Path[] {
  const listTags = ({ rules }: Plan): Path[] =>
    listFields(rules).flatMap(({ to, writesTag }) => (writesTag ? [to] : []));
  const domainTags = listTags(forward).map(firstKey);
  return listTags(reverse).filter((_path, index) => domainTags[index] === key);
}

/** Refuses a body that tries to change a guarded key. */
export function checkGuards(guards: readonly Guard[], reading: Reading, scope: Scope): unknown {
  const { edit, validated, change } = reading;
  const touched = guards.filter(({ path }) => edit && (edit.parts?.has(`${path[0]}`) ?? true));
  if (!edit || touched.length === 0) return undefined;
  const unvalidated = findChange(edit, edit.merged);
  const tasks = touched
    .filter(({ path }) => findChangeAt(unvalidated, path))
    .filter(({ path }) => isStripped(path, validated) || findChangeAt(change, path))
    .map((guard) => toGuardTask(guard, reading, scope));
  return runTasks(tasks, change.value, scope);
}

function isStripped(path: Keys, validated: unknown): boolean {
  return readKeys(validated, path) === undefined;
}

/**
 * The new value is compared with what the wire has shown, and never with the stored one. That would
 * tell a client whether it has guessed a write-only value.
 */
function toGuardTask({ key, path, field }: Guard, reading: Reading, scope: Scope): Task {
  const { before, value } = reading.change;
  const refuse = (): never => {
    throw refusal('cannot be changed', 'VALIDATION');
  };
  const start = (): unknown => {
    const wasShown = readKeys(before, path) !== undefined;
    if (!field || !wasShown || isStripped(path, reading.validated)) return refuse();
    const convert = (wire: unknown): unknown => toTask(field, wire as Fields, scope).start();
    return andAfter(scope, convert(before), (old) =>
      andAfter(scope, convert(value), (made) => isSameData(made, old) || refuse()),
    );
  };
  return { start, findPlace: () => ({ type: 'FIELD_CONVERSION', path: [key], sourcePath: path }) };
}
