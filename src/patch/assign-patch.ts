import { placeIssues, refusal, refusalWith, wrongKind } from '../core/issues.js';
import { isMethod, listMembers, type Members } from '../util/members.js';
import { type Fields, getOwn, isPlainObject, setOwn } from '../util/objects.js';
import { isInstance } from '../util/value-kind.js';
import { hasId, isOrmState, isRowId } from './orm-guards.js';
import { type InstancePatcher, NO_CHANGE, patchValue } from './patch-copy.js';
import { assertPatch, isNestedPatch, listChanges } from './patch-fields.js';
import type { EntityPatch } from './types/patch.js';
import { isFieldWhole } from './whole.js';

/** A key of the entity, or of an instance inside it. */
interface Place {
  readonly target: Fields;
  readonly key: string;
  readonly path: string[];
}

interface Assignment extends Place {
  readonly value: unknown;
}

/**
 * Applies a patch in place, through setters, and returns the entity. A nested plain object is
 * replaced by an updated copy, a nested instance is patched in place, and a removal assigns
 * `undefined`.
 *
 * If a getter gives a new instance each time, the patched one goes to the setter, and it is an
 * error if there is none. A field that holds a function takes only another function, or
 * `undefined`. The same id for a related row, even as text, changes nothing. If a setter throws,
 * the error has the path, and what was thrown as its `cause`. No key reaches a prototype.
 *
 * @example
 * ```ts
 * import { assignPatch } from 'mapwright/strict';
 *
 * class Place {
 *   city = 'Oslo';
 *   zip = '0150';
 * }
 * assignPatch(new Place(), { zip: '0151' }).zip; // => '0151'
 * ```
 */
export function assignPatch<T extends object>(entity: T, patch: NoInfer<EntityPatch<T>>): T;
export function assignPatch(entity: unknown, patch: unknown): unknown {
  if (!isPlainObject(entity) && !isInstance(entity)) {
    throw wrongKind('an instance or a plain object to patch', entity, 'INVALID_SOURCE');
  }
  assertPatch(patch);
  // Nothing is assigned until all of the patch is read, so only a setter can stop it halfway.
  for (const { target, key, value, path } of planAssignments(entity, patch)) {
    tryAccess(path, 'assignment', () => setOwn(target, key, value));
  }
  return entity;
}

function planAssignments(entity: Fields, rootPatch: Fields): Assignment[] {
  const assignments: Assignment[] = [];

  const planInstance: InstancePatcher = (target, patch, parent) => {
    const members = listMembers(target);
    const isNested = parent.length > 0;
    for (const [key, change] of listChanges(patch)) {
      const place = { target, key, path: [...parent, key] };
      if (isNested && isRowId(target, key)) {
        assertSameRow(place, change);
      } else {
        assertField(place, change, members);
        if (isFieldWhole(patch, key)) assignments.push({ ...place, value: change });
        else planField(place, change, members);
      }
    }
    return NO_CHANGE;
  };

  const planField = (place: Place, change: unknown, members: Members): void => {
    const { target, key, path } = place;
    const member = Object.getOwnPropertyDescriptor(target, key) ?? members.get(key);
    // Any other inherited value belongs to a prototype, which every instance shares.
    const read = (): unknown =>
      tryAccess(path, 'getter', () => (member?.get ? target[key] : getOwn(target, key)));
    const old = typeof change === 'object' ? read() : undefined;
    const countBefore = assignments.length;
    const value = patchValue(old, change, path, planInstance);
    if (value !== NO_CHANGE) {
      if (isGetterOnly(member) && isNestedPatch(change, old)) throw hasNoSetter(path);
      assignments.push({ ...place, value });
    } else if (old && member?.get && read() !== old) {
      // The getter gives a new instance each time, so the changes count only once that is set.
      if (member.set) assignments.push({ ...place, value: old });
      else if (assignments.length > countBefore) throw hasNoSetter(path);
    }
  };

  planInstance(entity, rootPatch, []);
  return assignments;
}

/** To give a loaded row another id does not point the relation elsewhere: it overwrites that row. */
function assertSameRow({ target, key, path }: Place, id: unknown): void {
  if (tryAccess(path, 'comparison', () => hasId(target, key, id))) return;
  const fix = 'to change the relation, give the other row itself, or set the foreign key';
  throw refusal(`a patch cannot change the id of a related row: ${fix}`, 'INVALID_SOURCE', path);
}

/** A patch often comes from a request, and must not replace a method or an ORM's own state. */
function assertField({ target, key, path }: Place, change: unknown, members: Members): void {
  if (isPlainObject(target) || key === '__proto__') return;
  if (replacesMethod(target, key, change, members)) {
    throw refusal('is a method, which a patch cannot replace', 'INVALID_SOURCE', path);
  }
  if (isOrmState(target, key, members)) {
    throw refusal('belongs to the ORM, and is no column', 'INVALID_SOURCE', path);
  }
}

function replacesMethod(target: Fields, key: string, change: unknown, members: Members): boolean {
  const own = Object.getOwnPropertyDescriptor(target, key);
  // A field may hold a callback. Only code can give it another, or remove it: JSON has neither.
  if (own) return isMethod(own) && typeof change !== 'function' && change !== undefined;
  const inherited = members.get(key);
  return inherited ? isMethod(inherited) : key in Object.prototype;
}

function isGetterOnly(member: PropertyDescriptor | undefined): boolean {
  return member?.get !== undefined && member.set === undefined;
}

function hasNoSetter(path: string[]): Error {
  const message = 'has only a getter, so a part would change a copy: add a setter';
  return refusal(message, 'INVALID_SOURCE', path);
}

function tryAccess(path: string[], who: string, access: () => unknown): unknown {
  try {
    return access();
  } catch (thrown) {
    throw refusalWith(placeIssues(thrown, 'FIELD_CONVERSION', path, path, who));
  }
}
