// An instance in a patch is a DTO, which gives part of the old value, or a value in its own right.
// It does not say which, so this file guesses from its fields.

import { inheritsData, isMethod, listMembers } from '../util/members.js';
import { type Fields, isPlainObject } from '../util/objects.js';
import { listClassTexts } from '../util/private-state.js';
import { classify, hasJsonForm, isInstance, listPrototypes } from '../util/value-kind.js';
import { isMikroEntity } from './orm-guards.js';

/** Whether there is any old value that this one would be a DTO for. */
export function mayBeDto(value: unknown): value is Fields {
  if (!isInstance(value) || classify(value) === 'orm-row') return false;
  return looksLikeDto(value) || listDefaultedKeys(value).length > 0;
}

export function isDtoFor(value: unknown, old: unknown): value is Fields {
  if (!mayBeDto(value)) return false;
  if (isPlainObject(old)) return looksLikeDto(value) || leavesUnset(value, old);
  // An instance of the old value's own family is another entity, as when a relation changes.
  if (!isInstance(old) || shareClass(value, old)) return false;
  return leavesUnset(value, old) || (looksLikeDto(value) && fitsInto(value, old));
}

/** An instance with methods is a value, such as an amount of money, unless it has unset fields. */
function looksLikeDto(instance: Fields): boolean {
  if (classify(instance) === 'data-instance') return true;
  return listUndefinedKeys(instance).length > 0;
}

/** Whether an instance declares a field that the old value holds, and gives it no value. */
function leavesUnset(instance: Fields, old: Fields): boolean {
  const unset = [...listUndefinedKeys(instance), ...listDefaultedKeys(instance)];
  return unset.some((key) => key in old && old[key] !== undefined);
}

/**
 * A `Cash` defines a field that a `Card` does not have, so it is no part of one. A field that its
 * class does not name was assigned from outside, as those of a DTO are.
 */
function fitsInto(instance: Fields, old: Fields): boolean {
  // Only another row can take the place of a row.
  if (classify(old) === 'orm-row' || isMikroEntity(old)) return true;
  const foreign = Object.keys(instance).filter(
    (key) => instance[key] !== undefined && !(key in old),
  );
  if (foreign.length === 0) return true;
  const words = listClassTexts(instance).flatMap((text) => text.split(/[^\p{ID_Continue}$]+/u));
  return !foreign.some((key) => words.includes(key));
}

/** What has a JSON form of its own, as a decimal does, keeps its state in its fields. */
function listUndefinedKeys(instance: Fields): string[] {
  if (hasJsonForm(instance)) return [];
  return Object.keys(instance).filter((key) => instance[key] === undefined);
}

/** The fields that an instance leaves at the defaults in its prototype. */
function listDefaultedKeys(instance: Fields): string[] {
  return [...listMembers(instance)]
    .filter(
      ([key, member]) => member.enumerable && !isMethod(member) && inheritsData(instance, key),
    )
    .map(([key]) => key);
}

function shareClass(one: Fields, other: Fields): boolean {
  const prototypes = listPrototypes(other);
  return listPrototypes(one).some((prototype) => prototypes.includes(prototype));
}
