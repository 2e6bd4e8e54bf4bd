import { describeKind, refusal } from '../core/issues.js';
import { type Fields, setOwn } from '../util/objects.js';

/** Refuses the member at `key` unless it is a list, and as long as the first of its kind. */
export function assertList(
  list: unknown,
  key: string | number,
  first: unknown,
): asserts list is unknown[] {
  if (!Array.isArray(list)) {
    throw refusal(`expected an array, but got ${describeKind(list)}`, 'FIELD_CONVERSION', [key]);
  }
  const { length } = first as unknown[];
  if (list.length !== length) {
    throw refusal(
      `has length ${list.length}, but the first list has length ${length}`,
      'FIELD_CONVERSION',
      [key],
    );
  }
}

export function zipToObject(names: readonly string[], cells: readonly unknown[]): Fields {
  const object: Fields = {};
  for (let at = 0; at < names.length; at++) setOwn(object, names[at] as string, cells[at]);
  return object;
}
