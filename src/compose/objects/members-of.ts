import type { Fields } from '../../core/objects.js';
import { prototypesOf } from './fields-of.js';

/** The public members of an instance: its enumerable own keys, then what it inherits. The nearest of a name wins. */
export function membersOf(instance: Fields): Map<string, PropertyDescriptor> {
  const members = new Map<string, PropertyDescriptor>();
  for (const holder of [instance, ...prototypesOf(instance)]) {
    for (const key of holder === instance ? Object.keys(holder) : Object.getOwnPropertyNames(holder)) {
      if (key.startsWith('_') || members.has(key)) continue;
      members.set(key, Object.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor);
    }
  }
  return members;
}
