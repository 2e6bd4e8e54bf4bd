import { isObject } from './objects.js';

// Each realm (a `vm` context, a Jest test, an iframe) has its own `Date`, `Map` and so on, and
// `instanceof` knows only ours. These checks hold for a value from any realm.

/** The name that the language gives to a value's kind, such as `Date`, `Map` or `Object`. */
export function builtInTag(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Our own objects are ruled out first, since that is much quicker than reading the tag. */
function isFromOtherRealm(value: unknown, tag: string): value is object {
  return isObject(value) && !((value as object) instanceof Object) && builtInTag(value) === tag;
}

/**
 * Any object can claim a tag, but a built-in method throws unless it is called on the real thing.
 */
function acceptsMethod(value: object, method: (key?: unknown) => unknown): boolean {
  try {
    method.call(value);
    return true;
  } catch {
    return false;
  }
}

export function isDate(value: unknown): value is Date {
  if (value instanceof Date) return true;
  return isFromOtherRealm(value, 'Date') && acceptsMethod(value, Date.prototype.getTime);
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  if (value instanceof Map) return true;
  return isFromOtherRealm(value, 'Map') && acceptsMethod(value, Map.prototype.has);
}

export function isSet(value: unknown): value is Set<unknown> {
  if (value instanceof Set) return true;
  return isFromOtherRealm(value, 'Set') && acceptsMethod(value, Set.prototype.has);
}

export function isPromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise || isFromOtherRealm(value, 'Promise');
}

export function isError(value: unknown): value is Error {
  return (
    value instanceof Error ||
    isFromOtherRealm(value, 'Error') ||
    isFromOtherRealm(value, 'DOMException')
  );
}

export function isTypeError(value: unknown): value is TypeError {
  return value instanceof TypeError || (isError(value) && value.name === 'TypeError');
}

/** True for a `Uint8Array`, and so for a `Buffer`. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return value instanceof ArrayBuffer || isFromOtherRealm(value, 'ArrayBuffer');
}

/**
 * One realm can hold two `URL` classes, as jsdom's beside Node's, so this goes by the tag alone.
 */
export function isUrl(value: unknown): value is URL {
  return isObject(value) && builtInTag(value) === 'URL' && typeof value.href === 'string';
}
