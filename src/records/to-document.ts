import { refusal } from '../core/issues.js';
import { isMap } from '../util/brands.js';
import { isPlainObject } from '../util/objects.js';

/** No reducers are nested so deeply. What lies below is a record, which its writer checks. */
const MAX_DEPTH = 32;

/**
 * Gives the result of a reducer with an object for each `Map`, since no format has those. One may
 * stand inside a summary or a group. What holds none is given as it is.
 */
export function replaceMaps(value: unknown, depth = 0, seen = new WeakSet<object>()): unknown {
  if (!(isMap(value) || isPlainObject(value))) return value;
  if (depth > MAX_DEPTH || seen.has(value)) return value;
  seen.add(value);
  const entries = isMap(value) ? [...value] : Object.entries(value);
  const replaced = entries.map(([key, item]): Entry => [key, replaceMaps(item, depth + 1, seen)]);
  const isSame = replaced.every(([, item], at) => Object.is(item, entries[at]?.[1]));
  return isSame && !isMap(value) ? value : toObject(replaced);
}

type Entry = [key: unknown, value: unknown];

/** Keys such as `1` and `'1'` are one key of an object, which would lose an entry. */
function toObject(entries: readonly Entry[]): object {
  const object: object = Object.fromEntries(entries);
  if (Reflect.ownKeys(object).length === entries.length) return object;
  const message = 'two keys of the resulting Map are the same as text: make each key a string';
  throw refusal(message, 'OBJECT_CONVERSION');
}
