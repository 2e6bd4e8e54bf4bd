// Merges a body into the stored value's wire form, and keeps what it did for the later steps.

import { type Keys, refusal } from '../core/issues.js';
import {
  type Fields,
  getOwn,
  isObject,
  isPlainObject,
  readKey,
  readKeys,
  setOwn,
} from '../util/objects.js';
import { isSameData } from '../util/same-data.js';
import { type Identity, isSameId, NO_RULES_IDENTITIES } from './identity.js';
import type { KeyReader } from './key-reader.js';
import {
  findChild,
  hasHiddenLeaves,
  type ItemsLayout,
  type Layout,
  NO_RULES_LAYOUT,
  type ObjectLayout,
} from './layout.js';
import type { Matches } from './matches.js';
import { assertDistinctItems, pairItems } from './pair-items.js';
import { copyFields, hasFields, isSameKey, withValueAt } from './values.js';

/** What a body does to one place on the wire. A place that it leaves or repeats has none. */
export interface Edit {
  readonly path: Keys;
  readonly layout: Layout;
  readonly before: unknown;
  readonly given: unknown;
  readonly merged: unknown;
  /** The edits inside, if the body is merged into the stored value. Else it replaces that. */
  readonly parts?: ReadonlyMap<string | number, Edit>;
  /** For a matched list: the stored position of each item, or `undefined` for a new one. */
  readonly storedIndexes?: readonly (number | undefined)[];
  /** The objects that dotted targets build here, and that have another id now. */
  readonly renewed?: readonly Identity[];
}

/** One place on the wire, with its stored value and the body's. */
export interface WirePlace extends Pick<Edit, 'path' | 'layout' | 'before' | 'given'> {
  readonly matches: Matches | undefined;
}

export interface Merge {
  readonly keys: KeyReader;
  readonly ctx: unknown;
}

export function mergeBody(place: WirePlace, merge: Merge): Edit | undefined {
  const { layout, before, given, matches } = place;
  if (given === undefined || given === before) return undefined;
  if (matches?.itemKey !== undefined && Array.isArray(given)) {
    return mergeItems(place, matches.itemKey, merge);
  }
  if (!isMergeable(place)) return replace(place, merge);
  if (layout.kind !== 'union') return mergeFields(place, layout, merge);
  const storedTag = readKey(before, layout.tag);
  const tag = merge.keys.read(given, place.path, [layout.tag]);
  if (tag !== undefined && !isSameKey(tag, storedTag)) return replace(place, merge);
  const edit = mergeBody({ ...place, layout: layout.member(storedTag) }, merge);
  return edit && { ...edit, layout };
}

/** An instance in place of another is a value, such as a decimal, unless rules read its fields. */
function isMergeable({ layout, before, given }: WirePlace): boolean {
  if (!hasFields(before) || !hasFields(given)) return false;
  if (isPlainObject(before) || isPlainObject(given)) return true;
  return layout.kind !== 'object' || layout.forward.uses.length > 0;
}

function replace(place: WirePlace, { keys }: Merge): Edit | undefined {
  const { path, layout, before, given, matches } = place;
  if (isSameData(before, given)) return undefined;
  assertDistinctItems(given, { path, layout, matches }, keys);
  return { path, layout, before, given, merged: given };
}

function mergeFields(
  place: WirePlace,
  layout: ObjectLayout | ItemsLayout,
  merge: Merge,
): Edit | undefined {
  const { path, matches } = place;
  const identities = layout.kind === 'object' ? layout.identities : [];
  const renewed = identities.filter((identity) => isOtherObject(identity, place, merge));
  if (renewed.some(({ target }) => target.length === 0)) return replace(place, merge);
  for (const identity of renewed) assertInheritsNothing(identity, place);

  const before = renewed.reduce(withoutOwnSources, place.before) as Fields;
  const given = isPlainObject(place.given) ? place.given : copyFields(place.given as Fields);
  const merged = copyFields(before);
  const parts = new Map<string, Edit>();
  for (const key of Object.keys(given)) {
    const child = findChild(layout, key);
    const inner: WirePlace = {
      path: [...path, key],
      layout: child,
      before: readParent(getOwn(merged, key), given[key], child),
      given: given[key],
      matches: layout.kind === 'object' ? matches?.below.get(key) : matches,
    };
    const edit = isPlaceholderEdit(layout, key, inner)
      ? replace(inner, merge)
      : mergeBody(inner, merge);
    if (!edit) continue;
    parts.set(key, edit);
    setOwn(merged, key, edit.merged);
  }
  if (parts.size === 0) return undefined;
  return { path, layout, before, given, merged, parts, renewed };
}

/** `reverse` leaves out a parent that has nothing to show, though its write-only keys are stored. */
function readParent(shown: unknown, given: unknown, layout: Layout): unknown {
  return shown == null && hasFields(given) && hasHiddenLeaves(layout) ? {} : shown;
}

/** A placeholder is no data, so nothing is merged into it. */
function isPlaceholderEdit(
  layout: ObjectLayout | ItemsLayout,
  key: string,
  inner: WirePlace,
): boolean {
  if (layout.kind !== 'object' || !isObject(inner.given)) return false;
  if (hasHiddenLeaves(inner.layout)) return false;
  return layout.oneWayKeys.some((oneWay) => oneWay.key === key && oneWay.role === 'writeOnly');
}

function isOtherObject(
  identity: Identity,
  { path, before, given }: WirePlace,
  merge: Merge,
): boolean {
  // The resource itself stays the one that is updated, whatever its id becomes.
  if (path.length === 0 && identity.target.length === 0) return false;
  const stored = identity.sources.map((keys) => readKeys(before, keys));
  // With no rules to go by, an object that has had no id may be a dictionary.
  if (NO_RULES_IDENTITIES.includes(identity) && stored[0] === undefined) return false;
  const wanted = identity.sources.map((keys, index) => {
    const value = merge.keys.read(given, path, keys);
    return value === undefined ? stored[index] : value;
  });
  return !isSameId(identity, stored, wanted, merge.ctx);
}

/** Whether a merge keeps a stored value at a path, since the body names none. */
export function isInherited(
  { before, given }: Partial<Pick<Edit, 'before' | 'given'>>,
  keys: Keys,
): boolean {
  return readKeys(before, keys) !== undefined && readKeys(given, keys) === undefined;
}

function assertInheritsNothing({ sharedSources }: Identity, place: WirePlace): void {
  const kept = sharedSources.find((keys) => isInherited(place, keys));
  if (!kept) return;
  const message = 'belongs to an object that has another id now: give it in the body';
  throw refusal(message, 'VALIDATION', [...place.path, ...kept]);
}

function withoutOwnSources(wire: unknown, { ownSources }: Identity): unknown {
  return ownSources.reduce((rest, keys) => withValueAt(rest, keys, undefined), wire);
}

function mergeItems(place: WirePlace, itemKey: string, merge: Merge): Edit | undefined {
  const { path, layout, before, matches } = place;
  const given = place.given as unknown[];
  const stored: unknown[] = Array.isArray(before) ? before : [];
  const storedIndexes = pairItems(stored, given, path, itemKey, merge.keys);
  const parts = new Map<number, Edit>();
  const merged = storedIndexes.map((storedIndex, index) => {
    const item: WirePlace = {
      path: [...path, index],
      layout: layout.kind === 'list' ? layout.item() : NO_RULES_LAYOUT,
      before: storedIndex === undefined ? undefined : stored[storedIndex],
      given: given[index],
      matches: matches && { below: matches.below },
    };
    const edit = mergeBody(item, merge);
    if (edit) parts.set(index, edit);
    return edit ? edit.merged : item.before;
  });
  if (!Array.isArray(before)) return replace(place, merge);
  if (parts.size === 0 && keepsOrder(storedIndexes, before)) return undefined;
  return { path, layout, before, given, merged, parts, storedIndexes };
}

/** Whether a matched list has the stored items, and no others, in their order. */
export function keepsOrder(
  storedIndexes: readonly (number | undefined)[],
  stored: readonly unknown[],
): boolean {
  return (
    storedIndexes.length === stored.length &&
    storedIndexes.every((storedIndex, index) => storedIndex === index)
  );
}
