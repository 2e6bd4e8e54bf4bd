// Turns the merged document into the one that the schema is shown. The two differ in the keys that
// go one way only.

import type { Keys } from '../core/issues.js';
import { type Fields, getOwn, isObject, readKey, setOwn } from '../util/objects.js';
import { isSameData } from '../util/same-data.js';
import { givesSourceToInto, type Layout, type ObjectLayout, type OneWayKey } from './layout.js';
import type { Edit } from './merge-body.js';
import { copyFields, hasFields } from './values.js';

/** A key that is left out of the document, unless the schema asks for it. */
export interface WithheldKey {
  readonly path: Keys;
  /** The document's own copy of the object that lacks the key. */
  readonly holder: Fields;
  readonly value: unknown;
  readonly isFromBody: boolean;
}

export interface Prepared {
  document: unknown;
  readonly withheld: WithheldKey[];
  /** The write-only paths that hold no data, so that no rule may read them. */
  readonly blanks: Keys[];
}

/**
 * Where a value comes from. An edit with parts mixes the two sides. `replacing` is the body's value
 * in place of a stored one, and `new` is its value where there was none.
 */
type Origin = Edit | 'stored' | 'replacing' | 'new';

interface Visit {
  readonly path: Keys;
  readonly origin: Origin;
  /** The tags of the unions that have led here. Each is needed, whatever a member's rules say. */
  readonly tags: readonly string[];
}

/** `adjustRoot` settles the top-level keys of which more is known than the rules show. */
export function prepareDocument(
  layout: Layout,
  merged: unknown,
  edit: Edit | undefined,
  adjustRoot: (layout: ObjectLayout) => ObjectLayout,
): Prepared {
  const prepared: Prepared = { document: undefined, withheld: [], blanks: [] };
  const visit: Visit = { path: [], origin: findOrigin(edit), tags: [] };
  prepared.document = prepareValue(layout, merged, visit, { prepared, adjustRoot });
  return prepared;
}

/** Gives a stored value as a client would send it: without the keys that go one way only. */
export function withoutOneWayKeys(layout: Layout, value: unknown): unknown {
  return prepareDocument(layout, value, undefined, (root) => root).document;
}

interface Walk {
  readonly prepared: Prepared;
  readonly adjustRoot: (layout: ObjectLayout) => ObjectLayout;
}

function findOrigin(edit: Edit | undefined): Origin {
  if (!edit) return 'stored';
  if (edit.parts) return edit;
  const wasEmpty = Array.isArray(edit.before) ? edit.before.length === 0 : edit.before == null;
  return wasEmpty ? 'new' : 'replacing';
}

function enter({ path, origin }: Visit, key: string | number): Visit {
  const inner = typeof origin === 'string' ? origin : findOrigin(origin.parts?.get(key));
  return { path: [...path, key], origin: inner, tags: [] };
}

function prepareValue(layout: Layout, value: unknown, visit: Visit, walk: Walk): unknown {
  if (layout.kind === 'list') {
    if (!Array.isArray(value)) return value;
    return value.map((item, index) => prepareValue(layout.item(), item, enter(visit, index), walk));
  }
  if (!hasFields(value)) return value;
  if (layout.kind === 'union') {
    const tags = [...visit.tags, `${layout.tag}`];
    return prepareValue(layout.member(readKey(value, layout.tag)), value, { ...visit, tags }, walk);
  }
  if (layout.kind === 'object') {
    const own = visit.path.length === 0 ? walk.adjustRoot(layout) : layout;
    return prepareObject(own, value, visit, walk);
  }
  const entries = Object.entries(value).map(([key, entry]) => [
    key,
    prepareValue(layout.item(), entry, enter(visit, key), walk),
  ]);
  return Object.fromEntries(entries);
}

function prepareObject(layout: ObjectLayout, value: Fields, visit: Visit, walk: Walk): Fields {
  const oneWayKeys = listOneWayKeys(layout, value, visit.origin);
  let holder = oneWayKeys.length > 0 ? copyFields(value) : value;
  for (const oneWay of oneWayKeys) {
    if (!visit.tags.includes(oneWay.key)) settleKey(oneWay, holder, layout, visit, walk.prepared);
  }
  for (const [key, child] of layout.children) {
    const inner = readKey(holder, key);
    if (!isObject(inner)) continue;
    const prepared = prepareValue(child(), inner, enter(visit, key), walk);
    if (prepared === inner) continue;
    if (holder === value) holder = copyFields(value);
    setOwn(holder, key, prepared);
  }
  return holder;
}

function listOneWayKeys(layout: ObjectLayout, value: Fields, origin: Origin): readonly OneWayKey[] {
  const { oneWayKeys, namedKeys } = layout;
  const stored = origin === 'stored' ? value : typeof origin === 'object' && origin.before;
  if (!namedKeys || !stored) return oneWayKeys;
  const unnamed = Object.keys(stored).filter((key) => !namedKeys.has(key));
  return [...oneWayKeys, ...unnamed.map((key) => ({ key, role: 'readOnly' as const }))];
}

function settleKey(
  { key, role, placeholder }: OneWayKey,
  holder: Fields,
  layout: ObjectLayout,
  visit: Visit,
  { withheld, blanks }: Prepared,
): void {
  const { path, origin } = enter(visit, key);
  const value = getOwn(holder, key);
  const isFromBody = origin !== 'stored';
  const withhold = (): void => {
    delete holder[key];
    withheld.push({ path, holder, value, isFromBody });
  };
  if (role === 'readOnly') {
    const mayBeRead = isFromBody && layout.mayReadAnyKey;
    if (value !== undefined && !mayBeRead) withhold();
    if (placeholder && !isFromBody && layout.forward.plans.some(givesSourceToInto))
      blanks.push(path);
  } else if (!isFromBody && (role === 'writeOnly' || value === undefined)) {
    blanks.push(path);
    withhold();
  } else if (placeholder && mayEcho(visit.origin, value) && isSameData(value, placeholder())) {
    blanks.push(path);
  }
}

/**
 * Whether the client may have sent back what it was shown, in an object that keeps nothing of a
 * stored one. In a new object, an empty value such as `null` means just that.
 */
function mayEcho(origin: Origin, value: unknown): boolean {
  return origin === 'replacing' || (origin === 'new' && typeof value === 'string' && value !== '');
}
