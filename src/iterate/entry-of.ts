import { wrongKind } from '../core/issues.js';

export function entryOf(item: unknown): readonly [key: unknown, value: unknown] {
  if (!Array.isArray(item) || item.length !== 2) throw wrongKind('an entry of a key and a value', item);
  return item as [unknown, unknown];
}
