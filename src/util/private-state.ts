// A copy of an instance has neither its `#private` fields nor the inner slots of a `Map`. The
// language has no way to ask for those, so this file reads the text of classes. The text is never
// run.

import type { Fields } from './objects.js';
import { listPrototypes } from './value-kind.js';

/** The use of a private field, as it is written or as compilers write it for older runtimes. */
const USES_PRIVATE_FIELD = /\.#[\w$]|(private|privateField|private_field_)[gs]et\W*\(/i;

/** A built-in method, or one that may reach such a method or a private field further up. */
const MAY_USE_INNER_STATE = /\[native code]|\bsuper\./;

/** The text of each class of an instance, the nearest first. */
export function listClassTexts(instance: Fields): string[] {
  return listPrototypes(instance).map((prototype) => String(prototype.constructor));
}

export function usesPrivateField(text: string): boolean {
  return USES_PRIVATE_FIELD.test(text);
}

function needsOriginal(member: unknown): boolean {
  if (typeof member !== 'function') return false;
  return usesPrivateField(`${member}`) || MAY_USE_INNER_STATE.test(`${member}`);
}

/**
 * Makes the prototype for a copy of an instance with such state. On it, each method or accessor
 * that needs the state runs on the instance itself. Any other instance needs none.
 */
export function bridgePrivateState(instance: Fields): object | undefined {
  const hasState = (text: string): boolean =>
    usesPrivateField(text) || text.includes('[native code]');
  if (!listClassTexts(instance).some(hasState)) return undefined;
  const bridge = Object.create(Object.getPrototypeOf(instance));
  const seen = new Set<PropertyKey>(['constructor']);
  for (const prototype of listPrototypes(instance)) {
    for (const key of Reflect.ownKeys(prototype)) {
      const { value, get, set } = Object.getOwnPropertyDescriptor(
        prototype,
        key,
      ) as PropertyDescriptor;
      if (!seen.has(key) && [value, get, set].some(needsOriginal)) {
        const member = value
          ? { value: value.bind(instance), writable: true }
          : { get: get?.bind(instance), set: set?.bind(instance) };
        Object.defineProperty(bridge, key, member);
      }
      seen.add(key);
    }
  }
  return bridge;
}
