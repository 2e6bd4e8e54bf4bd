import { placeIssues, refusal, refusalWith, wrongKind } from '../core/issues.js';
import { isMethod, listMembers, type Members } from '../util/members.js';
import { type Fields, getOwn, isPlainObject, setOwn } from '../util/objects.js';
import { classify, isInstance } from '../util/value-kind.js';
import { type InstancePatcher, NO_CHANGE, patchValue } from './patch-copy.js';
import { assertPatch, listChanges } from './patch-fields.js';
import type { EntityPatch } from './types/patch.js';

interface Assignment {
  readonly target: Fields;
  readonly key: string;
  readonly value: unknown;
  readonly path: string[];
}

/**
 * Applies a patch in place, through setters, and returns the entity. A nested plain object is
 * replaced by an updated copy, a nested instance is patched in place, and a removal assigns
 * `undefined`.
 *
 * @example
 * ```ts
 * import { assignPatch } from 'mapwright';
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
    for (const [key, change] of listChanges(patch)) {
      const path = [...parent, key];
      assertField(target, key, members, path);
      // Any other inherited value belongs to a prototype, which every instance shares.
      const read = (): unknown => (members.get(key)?.get ? target[key] : getOwn(target, key));
      const old = typeof change === 'object' ? tryAccess(path, 'getter', read) : undefined;
      const value = patchValue(old, change, path, planInstance);
      if (value !== NO_CHANGE) {
        assignments.push({ target, key, value, path });
      } else if (old && members.get(key)?.set && tryAccess(path, 'getter', read) !== old) {
        // The getter gives a new instance each time, so the changes count only once that is set.
        assignments.push({ target, key, value: old, path });
      }
    }
    return NO_CHANGE;
  };
  planInstance(entity, rootPatch, []);
  return assignments;
}

/** A patch often comes from a request, and must not replace a method or an ORM's own state. */
function assertField(target: Fields, key: string, members: Members, path: string[]): void {
  if (isPlainObject(target) || key === '__proto__') return;
  const member = members.get(key);
  const isInherited = key in target && !Object.hasOwn(target, key);
  const namesMethod = member ? isMethod(member) : key in Object.prototype;
  if (isInherited && namesMethod) {
    throw refusal('is a method, which a patch cannot replace', 'INVALID_SOURCE', path);
  }
  const isOrmInternal = !member && key in target && classify(target) === 'orm-row';
  if (isOrmInternal) {
    throw refusal('belongs to the ORM, and is no column', 'INVALID_SOURCE', path);
  }
}

function tryAccess(path: string[], who: string, access: () => unknown): unknown {
  try {
    return access();
  } catch (thrown) {
    throw refusalWith(placeIssues(thrown, 'FIELD_CONVERSION', path, path, who));
  }
}
