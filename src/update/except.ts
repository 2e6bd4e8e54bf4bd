// The option `except`: domain keys that never change.

import { type Keys, refusal } from '../core/issues.js';
import { firstKey, keysStartWith, listKeys, type Path } from '../core/path.js';
import { listFields, type Plan } from '../core/plan.js';
import type { FieldOperation } from '../engine/operation.js';
import type { Program } from '../engine/program.js';
import { listWirePaths } from '../pair/wire-paths.js';
import { type Fields, readKey, readKeys } from '../util/objects.js';
import { isSameData } from '../util/same-data.js';
import { type Change, findChangeAt } from './changes.js';
import { toTask } from './run-rules.js';
import { andAfter, runTasks, type Scope, type Task } from './scope.js';

/** A wire path that stands for a key in `except`, and for nothing else. */
export interface Guard {
  readonly key: string;
  readonly path: Keys;
  /** The rule that makes the key of that path. It knows two ways to write the same value. */
  readonly field: FieldOperation | undefined;
}

export function listGuards(
  program: Program,
  reverse: readonly Plan[],
  except: readonly string[],
): Guard[] {
  const fields = listFields(program.plan.rules);
  const readByOthers = fields
    .filter(({ to }) => !except.includes(firstKey(to)))
    .flatMap(({ from }) => from.map(listKeys));
  const isShared = (path: Keys): boolean =>
    readByOthers.some((other) => keysStartWith(path, other) || keysStartWith(other, path));
  return except.flatMap((key) => {
    const read = fields.filter(({ to }) => firstKey(to) === key).flatMap(({ from }) => from);
    const written = reverse.flatMap((plan) => [
      ...listWirePaths(program.plan, plan, [key]),
      ...listWireTags(program.plan, plan, key),
    ]);
    const paths = new Map(
      [...read, ...written].map((path) => [`${listKeys(path)}`, listKeys(path)]),
    );
    const field = program.fields.find(
      ({ rule }) => rule.to.length === 1 && firstKey(rule.to) === key && rule.from.length === 1,
    );
    const isSource = (path: Keys): boolean =>
      `${listKeys(field?.rule.from[0] ?? [])}` === `${path}`;
    return [...paths.values()]
      .filter((path) => !isShared(path))
      .map((path) => ({ key, path, field: isSource(path) ? field : undefined }));
  });
}

/** Nested unions add their tag rules to both directions of a member in the same order. */
function listWireTags(forward: Plan, reverse: Plan, key: string): Path[] {
  const listTags = ({ rules }: Plan): Path[] =>
    listFields(rules).flatMap(({ to, writesTag }) => (writesTag ? [to] : []));
  const domainTags = listTags(forward).map(firstKey);
  return listTags(reverse).filter((_path, index) => domainTags[index] === key);
}

/** What a body does, as it has come and as the validator has given it back. */
export interface Attempt {
  readonly asGiven: Change | undefined;
  readonly validated: unknown;
  readonly change: Change;
}

/** Refuses a body that tries to change a guarded key. */
export function checkGuards(
  guards: readonly Guard[],
  stored: Fields,
  attempt: Attempt,
  scope: Scope,
): unknown {
  const tasks = guards
    .filter((guard) => mayBeTried(guard, attempt))
    .map((guard) => toGuardTask(guard, stored, attempt, scope));
  return runTasks(tasks, attempt.change.value, scope);
}

function mayBeTried({ path }: Guard, { asGiven, validated, change }: Attempt): boolean {
  if (!findChangeAt(asGiven, path)) return false;
  return isStripped(path, validated) || findChangeAt(change, path) !== undefined;
}

function isStripped(path: Keys, validated: unknown): boolean {
  return readKeys(validated, path) === undefined;
}

function toGuardTask(guard: Guard, stored: Fields, attempt: Attempt, scope: Scope): Task {
  const { key, path, field } = guard;
  const refuse = (): never => {
    throw refusal('cannot be changed', 'VALIDATION');
  };
  const start = (): unknown => {
    if (!field || isStripped(path, attempt.validated)) return refuse();
    const value = toTask(field, attempt.change.value as Fields, scope).start();
    return andAfter(scope, value, (made) => isSameData(made, readKey(stored, key)) || refuse());
  };
  return { start, findPlace: () => ({ type: 'FIELD_CONVERSION', path: [key], sourcePath: path }) };
}
