// No rule knows the keys of an object that is copied, or that a step takes whole. But the schema
// does. If it kept a stored key before the change and strips it now, as when a union has another
// tag, the change has removed that key.

import { type Fields, isObject, readKey } from '../util/objects.js';
import type { Edit } from './merge-body.js';
import { hasKey } from './values.js';

/** The keys that such an object has in `before`, and lacks in `after`. */
export function listLostKeys(
  { layout, storedIndexes }: Edit,
  before: unknown,
  after: Fields,
): string[] {
  const isTakenWhole = layout.kind === 'object' && layout.forward.isUsedWhole && !storedIndexes;
  if (!isTakenWhole || !isObject(before)) return [];
  return Object.keys(before).filter((key) => before[key] !== undefined && !hasKey(after, key));
}

/** Whether any object that the body is merged into has lost a key. */
export function hasLostKeys(edit: Edit, before: unknown, after: unknown): boolean {
  if (!edit.parts || !isObject(after)) return false;
  if (listLostKeys(edit, before, after).length > 0) return true;
  return [...edit.parts].some(([key, part]) =>
    hasLostKeys(part, readStoredPart(edit, before, key), after[key]),
  );
}

/** An item of a matched list may have stood elsewhere. */
export function readStoredPart(
  { storedIndexes }: Edit,
  before: unknown,
  key: string | number,
): unknown {
  return readKey(before, storedIndexes?.[key as number] ?? key);
}
