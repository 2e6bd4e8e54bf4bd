import { WHOLE } from '../core/marks.js';
import { adoptClass } from '../util/clone.js';
import { type Fields, isPlainObject } from '../util/objects.js';
import { bridgePrivateState } from '../util/private-state.js';

/** Gives an object that looks and acts as the original does, and that is ours to mark. */
export function shallowCopy(original: Fields): Fields {
  const copy = adoptClass({ ...original }, original);
  delete copy[WHOLE];
  const bridge = isPlainObject(original) ? undefined : bridgePrivateState(original);
  // As a prototype, the bridge would make the copy differ from the original in a strict comparison.
  const bridged = bridge ? Reflect.ownKeys(bridge).filter((key) => !Object.hasOwn(copy, key)) : [];
  for (const key of bridged) {
    const member = Object.getOwnPropertyDescriptor(bridge, key) as PropertyDescriptor;
    Object.defineProperty(copy, key, member);
  }
  return copy;
}
