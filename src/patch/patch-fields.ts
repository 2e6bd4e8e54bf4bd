import { wrongKind } from '../core/issues.js';
import { inheritsData, listMembers } from '../util/members.js';
import { type Fields, isPlainObject } from '../util/objects.js';
import { isInstance } from '../util/value-kind.js';
import { isDtoFor } from './dto.js';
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
  return (isPlainObject(value) || isDtoFor(value, old)) && !isWhole(value);
}

/** Whether an instance leaves out nothing that the old value holds, so that it can stand for it. */
export function coversAll(instance: Fields, old: Fields, seen = new Set<Fields>()): boolean {
  if (seen.has(instance)) return true;
  seen.add(instance);
  return Object.entries(old).every(([key, held]) => {
    const value = inheritsData(instance, key) ? undefined : instance[key];
    if (value === undefined) return held === undefined;
    const hasFields = isPlainObject(held) || isInstance(held);
    const isReplaced = !hasFields || !isNestedPatch(value, held);
    return isReplaced || coversAll(value, held, seen);
  });
}
