import { wrongKind } from '../core/issues.js';
import { listMembers } from '../util/members.js';
import { type Fields, isPlainObject } from '../util/objects.js';
import { classify, hasJsonForm, isInstance, listPrototypes } from '../util/value-kind.js';
import { isWhole } from './whole.js';

export function assertPatch(patch: unknown): asserts patch is Fields {
  if (isPlainObject(patch) || isInstance(patch)) return;
  throw wrongKind('a plain object or an instance as the patch', patch, 'INVALID_SOURCE');
}

/**
 * The keys and values that a patch gives. In an instance a field that holds `undefined` is absent,
 * since the compiler defines every field that a class declares.
 */
export function listChanges(patch: Fields): [string, unknown][] {
  if (isPlainObject(patch)) return Object.entries(patch);
  const members = listMembers(patch);
  const backsAccessor = (key: string): boolean =>
    key.startsWith('_') && !!members.get(key.slice(1))?.get;
  const isOwnField = (key: string): boolean => Object.hasOwn(patch, key) && !backsAccessor(key);
  return [...members]
    .filter(([key, member]) => member.get || isOwnField(key))
    .map(([key]): [string, unknown] => [key, patch[key]])
    .filter(([, value]) => value !== undefined);
}

/** Whether a value in a patch describes changes to the old value, and does not take its place. */
export function isNestedPatch(value: unknown, old: unknown): value is Fields {
  if (isPlainObject(value)) return !isWhole(value);
  if (!isDto(value) || isWhole(value)) return false;
  // An instance of the old value's own family is another entity, as when a relation changes.
  return isPlainObject(old) || (isInstance(old) && !shareClass(value, old));
}

/** Whether an instance leaves out nothing that the old value holds, so that it can stand for it. */
export function coversAll(instance: Fields, old: Fields, seen = new Set<Fields>()): boolean {
  if (seen.has(instance)) return true;
  seen.add(instance);
  return Object.entries(old).every(([key, held]) => {
    const value = instance[key];
    if (value === undefined) return held === undefined;
    const hasFields = isPlainObject(held) || isInstance(held);
    const isReplaced = !hasFields || !isNestedPatch(value, held);
    return isReplaced || coversAll(value, held, seen);
  });
}

/** An instance with methods is a value, such as an amount of money, unless it has unset fields. */
function isDto(value: unknown): value is Fields {
  const kind = classify(value);
  if (kind !== 'behaviour-instance') return kind === 'data-instance';
  return !hasJsonForm(value as Fields) && Object.values(value as Fields).includes(undefined);
}

function shareClass(one: Fields, other: Fields): boolean {
  const prototypes = listPrototypes(other);
  return listPrototypes(one).some((prototype) => prototypes.includes(prototype));
}
