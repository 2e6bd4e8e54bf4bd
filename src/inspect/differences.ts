import { builtInTag } from '../util/brands.js';
import { type Fields, getOwn, isObject, isPlainObject } from '../util/objects.js';

/** A path where two values differ. */
export interface Difference {
  readonly path: readonly (string | number)[];
  readonly before: unknown;
  readonly after: unknown;
}

interface Comparison {
  readonly before: unknown;
  readonly after: unknown;
  readonly key?: string | number;
  readonly parent?: Comparison;
}

type ChildPair = readonly [key: string | number, before: unknown, after: unknown];
type Compared = Map<unknown, Set<unknown>>;

/**
 * Compares deeply, at any depth and through cycles. A key that holds `undefined` is the same as
 * none.
 */
export function findDifferences(
  before: unknown,
  after: unknown,
  outer: readonly Compared[] = [],
): Difference[] {
  const found: Difference[] = [];
  const compared: Compared = new Map();
  const all = [...outer, compared];
  const areEqual = (one: unknown, other: unknown): boolean =>
    !findDifferences(one, other, all).length;
  const pending: Comparison[] = [{ before, after }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { before: one, after: other } = next;
    if (Object.is(one, other)) continue;
    const wasCompared = all.some((known) => known.get(one)?.has(other));
    if (wasCompared) continue;
    let children: ChildPair[] | undefined;
    if (isObject(one) && isObject(other)) {
      const partners = compared.get(one) ?? new Set();
      compared.set(one, partners.add(other));
      children = pairChildren(one, other, areEqual);
    }
    if (!children) found.push({ path: tracePath(next), before: one, after: other });
    for (const [key, oneChild, otherChild] of children?.reverse() ?? []) {
      pending.push({ before: oneChild, after: otherChild, key, parent: next });
    }
  }
  return found;
}

function tracePath(comparison: Comparison): (string | number)[] {
  const path: (string | number)[] = [];
  for (let at = comparison; at.parent; at = at.parent) path.push(at.key as string | number);
  return path.reverse();
}

/** What is left to compare inside two objects, or `undefined` if the objects themselves differ. */
function pairChildren(
  one: Fields,
  other: Fields,
  areEqual: (one: unknown, other: unknown) => boolean,
): ChildPair[] | undefined {
  const tag = builtInTag(one);
  const asLeaf = (equal: boolean): ChildPair[] | undefined => (equal ? [] : undefined);
  if (tag !== builtInTag(other)) return undefined;
  if (Array.isArray(one) && Array.isArray(other)) return pairItems(one, other);
  if (tag === 'Date') return asLeaf(Object.is(Number(one), Number(other)));
  if (tag === 'Map' || tag === 'Set') {
    return pairEntries(
      one as unknown as Map<unknown, unknown>,
      other as unknown as Map<unknown, unknown>,
      areEqual,
    );
  }
  if (ArrayBuffer.isView(one) || tag.endsWith('ArrayBuffer')) {
    const [oneBytes, otherBytes] = [toBytes(one), toBytes(other)];
    return asLeaf(
      oneBytes.length === otherBytes.length &&
        oneBytes.every((byte, at) => byte === otherBytes[at]),
    );
  }
  const arePlain = isPlainObject(one) && isPlainObject(other);
  if (!arePlain && !isSameClass(one, other)) return undefined;
  const keys = [...new Set([...Object.keys(one), ...Object.keys(other)])];
  const hasVisibleState = arePlain || (keys.length > 0 && tag === 'Object');
  if (hasVisibleState) return keys.map((key) => [key, getOwn(one, key), getOwn(other, key)]);
  return asLeaf(areEqual(listVisibleState(one), listVisibleState(other)));
}

function pairItems(one: unknown[], other: unknown[]): ChildPair[] | undefined {
  const longer = one.length > other.length ? one : other;
  // A last item of `undefined` that comes or goes shows only in the length.
  if (one.length !== other.length && longer.at(-1) === undefined) return undefined;
  return Array.from(longer, (_, at): ChildPair => [at, one[at], other[at]]);
}

/** Each realm has its own `RegExp`, `Error` and so on, so across realms those go by their names. */
function isSameClass(one: Fields, other: Fields): boolean {
  if (Object.getPrototypeOf(one) === Object.getPrototypeOf(other)) return true;
  const inOneRealm = one instanceof Object && other instanceof Object;
  if (inOneRealm || builtInTag(one) === 'Object') return false;
  return one.constructor?.name === other.constructor?.name;
}

function toBytes(value: unknown): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);
}

/**
 * An instance whose state is hidden, such as a `URL`, is known by its JSON, its text and its
 * getters.
 */
function listVisibleState(instance: Fields): unknown[] {
  const { toJSON } = instance;
  if (typeof toJSON === 'function') return [toJSON.call(instance)];
  const members = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(instance)));
  const getterValues = members.map(([, { get }]) => get?.call(instance));
  // A getter may make a new instance each time, so following those would never end.
  const data = getterValues.map((value) =>
    isObject(value) && value.constructor === instance.constructor ? null : value,
  );
  return [String(instance), { ...instance }, data];
}

/** Order does not count. The values of a `Map` with text or number keys get paths of their own. */
function pairEntries(
  one: Map<unknown, unknown>,
  other: Map<unknown, unknown>,
  areEqual: (one: unknown, other: unknown) => boolean,
): ChildPair[] | undefined {
  const keys = [...new Set([...one.keys(), ...other.keys()])];
  const isMap = builtInTag(one) === 'Map';
  if (isMap && keys.every((key) => typeof key === 'string' || typeof key === 'number')) {
    return keys.map((key) => [key, one.get(key), other.get(key)]);
  }
  if (one.size !== other.size) return undefined;
  const listUnmatched = (from: typeof one, against: typeof one): unknown[] =>
    [...from.entries()]
      .filter(([key]) => isMap || !against.has(key))
      .map((entry) => (isMap ? entry : entry[0]));
  const candidates = listUnmatched(other, one);
  for (const item of listUnmatched(one, other)) {
    const at = candidates.findIndex((candidate) => areEqual(item, candidate));
    if (at < 0) return undefined;
    candidates.splice(at, 1);
  }
  return [];
}
