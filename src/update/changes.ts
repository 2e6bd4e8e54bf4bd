// What has really changed, once the validator has had its say.

import { definitionError, formatKeys, type Keys, refusal } from '../core/issues.js';
import { type Fields, isObject, readKey, readKeys } from '../util/objects.js';
import { isSameData } from '../util/same-data.js';
import { listLostKeys, readStoredPart } from './lost-keys.js';
import { type Edit, isInherited, keepsOrder } from './merge-body.js';
import { withoutOneWayKeys } from './prepare-document.js';
import { copyFields, hasKey, withValueAt, writeKey } from './values.js';

/** A place on the wire that has a new value. */
export interface Change extends Pick<Edit, 'path' | 'before' | 'storedIndexes' | 'renewed'> {
  /** The validator's values where the body changes something, and those of `reverse` elsewhere. */
  readonly value: unknown;
  readonly given?: unknown;
  /** The changes inside, unless the value is replaced. */
  readonly parts?: ReadonlyMap<string | number, Change>;
}

/** A body that has been merged and validated. */
export interface Reading {
  readonly edit: Edit | undefined;
  readonly validated: unknown;
  readonly change: Change;
  /** The write-only paths that hold no data. */
  readonly blanks: readonly Keys[];
}

/** `validatedBefore` is what the validator makes of the stored value, where that was needed. */
export function findChange(
  edit: Edit,
  validated: unknown,
  validatedBefore?: unknown,
): Change | undefined {
  if (!edit.parts || !isObject(validated)) return findReplacement(edit, validated);
  const parts = new Map<string | number, Change>();
  for (const [key, part] of edit.parts) {
    // A key that the schema strips is not the body's to change.
    if (!hasKey(validated, key)) {
      assertNotRenamed(key, edit, validated);
      continue;
    }
    const change = findChange(part, validated[key], readStoredPart(edit, validatedBefore, key));
    if (change) parts.set(key, change);
  }
  const { path, before, given, storedIndexes, renewed } = edit;
  for (const key of listLostKeys(edit, validatedBefore, validated)) {
    const old = readKey(before, key);
    if (old !== undefined) parts.set(key, { path: [...path, key], before: old, value: undefined });
  }
  const value = storedIndexes
    ? joinItems(edit, parts, validated)
    : joinFields(edit, parts, validated);
  if (value === undefined) return undefined;
  return { path, before, given, value, parts, storedIndexes, renewed };
}

/** A schema may trim the keys of a dictionary, or change their case. That is no stripping. */
function assertNotRenamed(key: string | number, { path, merged }: Edit, validated: Fields): void {
  const simplify = (text: string): string => text.trim().toLowerCase();
  const simple = simplify(`${key}`);
  const hasTakenValue = (other: string): boolean =>
    simplify(other) === simple && !isSameData(validated[other], readKey(merged, other));
  if (!Object.keys(validated).some(hasTakenValue)) return;
  throw refusal('is spelled otherwise by the schema: use its spelling', 'VALIDATION', [
    ...path,
    key,
  ]);
}

function findReplacement(edit: Edit, value: unknown): Change | undefined {
  const { path, before } = edit;
  return isSameData(before, value) || repeatsList(edit, value)
    ? undefined
    : { path, before, value };
}

/** A client repeats a list without the read-only keys of its items, and a schema may strip those. */
function repeatsList({ layout, before, given }: Edit, validated: unknown): boolean {
  if (layout.kind !== 'list') return false;
  const writable = withoutOneWayKeys(layout, before);
  return isSameData(writable, validated) || isSameData(writable, given);
}

function joinFields(
  { before, renewed = [] }: Edit,
  parts: ReadonlyMap<string | number, Change>,
  validated: Fields,
): unknown {
  if (parts.size === 0) return undefined;
  let fields = copyFields(before as Fields);
  for (const [key, { value }] of parts) writeKey(fields, key, value);
  // A new object takes the schema's defaults, as it would when it is created.
  for (const keys of renewed.flatMap(({ ownSources }) => ownSources)) {
    fields = withValueAt(fields, keys, readKeys(validated, keys)) as Fields;
  }
  return fields;
}

function joinItems(
  { path, before, storedIndexes = [] }: Edit,
  parts: ReadonlyMap<string | number, Change>,
  validated: Fields,
): unknown {
  if (validated.length !== storedIndexes.length) {
    throw definitionError(`the validator must keep each item of the matched ${formatKeys(path)}`);
  }
  const stored = before as unknown[];
  if (parts.size === 0 && keepsOrder(storedIndexes, stored)) return undefined;
  return storedIndexes.map((storedIndex, index) =>
    parts.has(index) ? parts.get(index)?.value : stored[storedIndex as number],
  );
}

/** The change at a path that a rule reads. */
export function findChangeAt(change: Change | undefined, keys: Keys): Change | undefined {
  let found = change;
  for (const key of keys) {
    if (!found) return undefined;
    // A rule that names an index means the position, whichever item has come to stand there.
    const isMerged = found.parts && !found.storedIndexes;
    found = isMerged ? found.parts?.get(`${key}`) : compareAt(found, key);
  }
  return found;
}

/** A parent that is cleared takes along even what `reverse` does not show. */
function compareAt(parent: Change, key: string | number): Change | undefined {
  const before = readKey(parent.before, key);
  const value = readKey(parent.value, key);
  if (isObject(parent.value) && isSameData(before, value)) return undefined;
  return { path: [...parent.path, key], before, value };
}

/** True where the wire had no value, as for a write-only key. */
export function isFirstValue(change: Change | undefined): boolean {
  return change !== undefined && change.before === undefined;
}

/** Whether a merged value has kept a stored one, at any of these paths. */
export function inheritsAt(change: Change, paths: readonly Keys[]): boolean {
  return change.parts !== undefined && paths.some((keys) => isInherited(change, keys));
}

export function inheritsAny(change: Change | undefined): boolean {
  if (!change?.parts) return false;
  const paths = Object.keys(change.before as Fields).map((key) => [key]);
  return inheritsAt(change, paths);
}
