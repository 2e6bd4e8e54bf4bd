import { builtInTag } from '../util/brands.js';
import { type Fields, getOwn, isObject, isPlainObject } from '../util/objects.js';

/** A place where two values differ. */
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

type Part = readonly [key: string | number, before: unknown, after: unknown];
type Compared = Map<unknown, Set<unknown>>;

/** Compares deeply, at any depth and through cycles. A key that holds `undefined` is the same as none. */
export function differences(
  before: unknown,
  after: unknown,
  outer: readonly Compared[] = [],
): Difference[] {
  const found: Difference[] = [];
  const compared: Compared = new Map();
  const all = [...outer, compared];
  const alike = (one: unknown, other: unknown): boolean => !differences(one, other, all).length;
  const pending: Comparison[] = [{ before, after }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { before: one, after: other } = next;
    if (Object.is(one, other) || all.some((known) => known.get(one)?.has(other))) continue;
    let parts: Part[] | undefined;
    if (isObject(one) && isObject(other)) {
      compared.set(one, (compared.get(one) ?? new Set()).add(other));
      parts = partsOf(one, other, alike);
    }
    if (!parts) found.push({ path: pathOf(next), before: one, after: other });
    for (const [key, was, is] of parts?.reverse() ?? [])
      pending.push({ before: was, after: is, key, parent: next });
  }
  return found;
}

function pathOf(comparison: Comparison): (string | number)[] {
  const path: (string | number)[] = [];
  for (let at = comparison; at.parent; at = at.parent) path.push(at.key as string | number);
  return path.reverse();
}

/** What is left to compare inside two objects, or `undefined` if they differ as wholes. */
function partsOf(
  one: Fields,
  other: Fields,
  alike: (one: unknown, other: unknown) => boolean,
): Part[] | undefined {
  const tag = builtInTag(one);
  const same = (equal: boolean): Part[] | undefined => (equal ? [] : undefined);
  if (tag !== builtInTag(other)) return undefined;
  if (Array.isArray(one) && Array.isArray(other)) {
    const parts = Array.from(
      one.length > other.length ? one : other,
      (_, at): Part => [at, one[at], other[at]],
    );
    // A last item of `undefined` that comes or goes shows only in the length.
    return one.length !== other.length &&
      (one.length > other.length ? one : other).at(-1) === undefined
      ? undefined
      : parts;
  }
  if (tag === 'Date') return same(Object.is(Number(one), Number(other)));
  if (tag === 'Map' || tag === 'Set') {
    return collectionParts(
      one as unknown as Map<unknown, unknown>,
      other as unknown as Map<unknown, unknown>,
      alike,
    );
  }
  if (ArrayBuffer.isView(one) || tag.endsWith('ArrayBuffer')) {
    const [was, is] = [bytesOf(one), bytesOf(other)];
    return same(was.length === is.length && was.every((byte, at) => byte === is[at]));
  }
  const plain = isPlainObject(one) && isPlainObject(other);
  if (!plain && !isSameClass(one, other)) return undefined;
  const keys = [...new Set([...Object.keys(one), ...Object.keys(other)])];
  if (plain || (keys.length && tag === 'Object'))
    return keys.map((key) => [key, getOwn(one, key), getOwn(other, key)]);
  return same(alike(shownBy(one), shownBy(other)));
}

/** Each realm has its own `RegExp`, `Error` and so on, so across realms those go by their names. */
function isSameClass(one: Fields, other: Fields): boolean {
  if (Object.getPrototypeOf(one) === Object.getPrototypeOf(other)) return true;
  const inOneRealm = one instanceof Object && other instanceof Object;
  if (inOneRealm || builtInTag(one) === 'Object') return false;
  return one.constructor?.name === other.constructor?.name;
}

function bytesOf(value: unknown): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);
}

/** An instance whose state is hidden, such as a `URL`, is known by its JSON, its text and its getters. */
function shownBy(instance: Fields): unknown[] {
  const { toJSON } = instance;
  if (typeof toJSON === 'function') return [toJSON.call(instance)];
  const members = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(instance)));
  const got = members.map(([, { get }]) => get?.call(instance));
  // A getter may make a new instance each time, so following those would never end.
  const data = got.map((value) =>
    isObject(value) && value.constructor === instance.constructor ? null : value,
  );
  return [String(instance), { ...instance }, data];
}

/** Order does not count. The values of a `Map` with text or number keys get paths of their own. */
function collectionParts(
  one: Map<unknown, unknown>,
  other: Map<unknown, unknown>,
  alike: (one: unknown, other: unknown) => boolean,
): Part[] | undefined {
  const keys = [...new Set([...one.keys(), ...other.keys()])];
  const isMap = builtInTag(one) === 'Map';
  if (isMap && keys.every((key) => typeof key === 'string' || typeof key === 'number')) {
    return keys.map((key) => [key, one.get(key), other.get(key)]);
  }
  if (one.size !== other.size) return undefined;
  const lacking = (from: typeof one, against: typeof one): unknown[] =>
    [...from.entries()]
      .filter(([key]) => isMap || !against.has(key))
      .map((entry) => (isMap ? entry : entry[0]));
  const candidates = lacking(other, one);
  for (const item of lacking(one, other)) {
    const at = candidates.findIndex((candidate) => alike(item, candidate));
    if (at < 0) return undefined;
    candidates.splice(at, 1);
  }
  return [];
}
