import { wrongKind } from '../../core/issues.js';

export function asEntry(item: unknown): Entry {
  if (!Array.isArray(item) || item.length !== 2) {
    throw wrongKind('an entry of a key and a value', item);
  }
  return item as [unknown, unknown];
}

/** A key and its value, as a `Map` and `Object.entries` give them. */
export type Entry = readonly [key: unknown, value: unknown];

export type Flipped<Each> = Each extends Entry ? [Each[1], Each[0]] : never;
