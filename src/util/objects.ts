/** An object whose keys are not known. */
export type Fields = Record<PropertyKey, unknown>;

/**
 * The deepest nesting that any walk over data accepts. It is well inside the stack of every
 * runtime.
 */
export const MAX_DEPTH = 512;

/** True for anything that can be a source or a context: not a primitive and not a function. */
export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

/** True for an object literal of any realm, or an object with no prototype. */
export function isPlainObject(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || prototype === Object.prototype || !Object.getPrototypeOf(prototype);
}

/** True for an object literal of this realm. V8 can tell that from the object's shape alone. */
export function isLiteral(object: Fields): boolean {
  return Object.getPrototypeOf(object) === Object.prototype;
}

/** True for what `await` would wait for. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function';
}

/** Reads a key that the object holds itself. */
export function getOwn(object: Fields, key: PropertyKey): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Reads a key. The getters of a class count, but not what every object inherits. */
export function readField(object: Fields, key: string | number): unknown {
  return key in Object.prototype ? getOwn(object, key) : object[key];
}

/** As `readField`, for any value. One that is no object has no keys. */
export function readKey(value: unknown, key: string | number): unknown {
  return isObject(value) ? readField(value, key) : undefined;
}

export function readKeys(value: unknown, keys: readonly (string | number)[]): unknown {
  return keys.reduce(readKey, value);
}

/** Writes a key as data. A plain assignment to `__proto__` would change the prototype. */
export function setOwn(object: Fields, key: PropertyKey, value: unknown): void {
  if (key !== '__proto__') {
    object[key] = value;
  } else {
    Object.defineProperty(object, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
}

/** Gives a function the name that stack traces show, if there is one. */
export function withName<F extends { readonly name: string }>(fn: F, name: string | undefined): F {
  return !name || fn.name === name ? fn : Object.defineProperty(fn, 'name', { value: `${name}` });
}
