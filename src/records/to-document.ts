import { refusal } from '../core/issues.js';
import { UPSTREAM } from '../core/marks.js';
import { isMap } from '../util/brands.js';
import { isObject, isPlainObject } from '../util/objects.js';

/** No reducers are nested so deeply. What lies below is left for the writer to check. */
const MAX_DEPTH = 32;

type Entry = [key: unknown, value: unknown];

/**
 * Gives the result of a reducer in the forms that formats have: an object for each `Map`, and an
 * array for each result of an operator. The records inside it stay as they are.
 */
export function toDocument(result: unknown, isRecord: (value: object) => boolean): unknown {
  const converted = new Map<object, unknown>();

  function visit(value: unknown, depth: number): unknown {
    if (!isObject(value) || isRecord(value) || depth > MAX_DEPTH) return value;
    if (!converted.has(value)) {
      // A cycle finds the value itself, and the writer refuses that.
      converted.set(value, value);
      converted.set(
        value,
        convert(value, (member) => visit(member, depth + 1)),
      );
    }
    return converted.get(value);
  }
  return visit(result, 0);
}

function convert(value: object, visit: (member: unknown) => unknown): unknown {
  if (UPSTREAM in value && Symbol.asyncIterator in value) {
    const message = 'a result holds items that nothing has awaited: end that sequence in toArray()';
    throw refusal(message, 'OBJECT_CONVERSION');
  }
  if (Array.isArray(value) || UPSTREAM in value) return Array.from(value as unknown[], visit);
  const visitEntry = ([key, member]: Entry): Entry => [key, visit(member)];
  if (isMap(value)) return toObject(Array.from(value, visitEntry));
  return isPlainObject(value) ? toObject(Object.entries(value).map(visitEntry)) : value;
}

/** Keys such as `1` and `'1'` are one key of an object, which would lose an entry. */
function toObject(entries: readonly Entry[]): object {
  const object: object = Object.fromEntries(entries);
  if (Reflect.ownKeys(object).length === entries.length) return object;
  const message = 'two keys of the resulting Map are the same as text: make each key a string';
  throw refusal(message, 'OBJECT_CONVERSION');
}
