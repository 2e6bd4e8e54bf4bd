import type { Callback } from '../core/plan.js';
import {
  builtInTag,
  isArrayBuffer,
  isBytes,
  isDate,
  isMap,
  isSet,
  isTypeError,
  isUrl,
} from '../util/brands.js';
import { clone } from '../util/clone.js';
import { type Fields, isObject, isPlainObject, isThenable } from '../util/objects.js';
import { isInstance } from '../util/value-kind.js';

/** What is known of one object in a sample. */
export interface Usage {
  /** The keys that were read. */
  readonly read: Set<string>;
  readonly ignored: Set<string>;
  /** The object reached the result as it is. */
  isKept?: boolean;
  /** Its keys are data, not field names. */
  isDictionary?: boolean;
}

/** Makes stand-ins for the objects of a sample, and notes what is read from them. */
export interface Tracker {
  standIn(value: unknown): unknown;
  usageOf(original: object): Usage;
  /** Counts each stand-in that a result holds as read, with all that is in it. */
  keep(result: unknown): void;
}

/** True for an object whose keys are paths. Any other value is a leaf. */
export function hasFields(value: unknown): value is Fields {
  if (Array.isArray(value) || isPlainObject(value)) return true;
  return isInstance(value) && Object.keys(value).length > 0;
}

/**
 * A stand-in is a copy whose keys are accessors. Unlike a `Proxy`, it can stand for a frozen
 * object, and passes through `structuredClone`. There is one for each object, so identities and
 * cycles are kept.
 */
export function createTracker(): Tracker {
  const standIns = new Map<unknown, unknown>();
  const originals = new Map<unknown, object>();
  const usages = new Map<object, Usage>();

  const usageOf = (original: object): Usage => {
    if (!usages.has(original)) usages.set(original, { read: new Set(), ignored: new Set() });
    return usages.get(original) as Usage;
  };

  const standIn = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    if (!standIns.has(value)) {
      standIns.set(value, hasFields(value) ? createWatchedCopy(value) : copyLeaf(value));
    }
    return standIns.get(value);
  };

  const createWatchedCopy = (original: Fields): object => {
    const copy: object = Array.isArray(original) ? new Array(original.length) : {};
    Object.setPrototypeOf(copy, Object.getPrototypeOf(original));
    if (isInstance(original)) forwardMembers(copy, original, standIn);
    const { read } = usageOf(original);
    for (const key of Reflect.ownKeys(original)) {
      if (key === 'length' && Array.isArray(original)) continue;
      const enumerable = Object.prototype.propertyIsEnumerable.call(original, key);
      const get = (): unknown => {
        if (typeof key === 'string') read.add(key);
        return standIn(original[key]);
      };
      Object.defineProperty(copy, key, {
        get,
        set: createSetter(copy, key),
        enumerable,
        configurable: true,
      });
    }
    originals.set(copy, original);
    return copy;
  };

  const keep = (result: unknown): void => {
    const found = new Set([result]);
    for (const value of found) {
      const original = originals.get(value);
      if (original) usageOf(original).isKept = true;
      else if (isObject(value) && !ArrayBuffer.isView(value)) {
        const held = isMap(value) || isSet(value) ? [...value] : [];
        for (const inner of [...held, ...Object.values(value)]) {
          if (isObject(inner)) found.add(inner);
        }
      }
    }
  };

  return { standIn, usageOf, keep };
}

function createSetter(copy: object, key: PropertyKey): (value: unknown) => void {
  return (value) => void Object.defineProperty(copy, key, { value, writable: true });
}

/** Copies the built-in values that a rule could change in place. */
function copyLeaf(value: object): unknown {
  if (isBytes(value)) return Uint8Array.prototype.slice.call(value);
  if (ArrayBuffer.isView(value) || isArrayBuffer(value)) return structuredClone(value);
  // A copy of a subclass's instance would lack its methods.
  if (value.constructor?.name !== builtInTag(value)) return value;
  if (isUrl(value)) return new URL(value.href);
  return isDate(value) || isMap(value) || isSet(value) ? clone(value) : value;
}

/**
 * Lets the getters and methods of a class run on the copy. One that needs a private field runs on
 * the original.
 */
function forwardMembers(
  copy: object,
  original: object,
  standIn: (value: unknown) => unknown,
): void {
  const forward =
    (member: Callback): Callback =>
    (...values) => {
      const retry = (error: unknown): unknown => {
        if (isTypeError(error)) return standIn(member.apply(original, values));
        throw error;
      };
      try {
        const result = member.apply(copy, values);
        return isThenable(result) ? result.then(undefined, retry) : result;
      } catch (error) {
        return retry(error);
      }
    };
  let prototype = Object.getPrototypeOf(original);
  // The last prototype is `Object.prototype`, of whichever realm, and needs no forwarding.
  while (Object.getPrototypeOf(prototype)) {
    for (const key of Reflect.ownKeys(prototype)) {
      if (key === 'constructor' || Object.hasOwn(copy, key)) continue;
      const { get, value } = Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor;
      if (get) {
        Object.defineProperty(copy, key, {
          get: forward(get),
          set: createSetter(copy, key),
          configurable: true,
        });
      } else if (typeof value === 'function') {
        Object.defineProperty(copy, key, {
          value: forward(value),
          writable: true,
          configurable: true,
        });
      }
    }
    prototype = Object.getPrototypeOf(prototype);
  }
}
