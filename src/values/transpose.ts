import { definitionError, wrongKind } from '../core/issues.js';
import { isPlainObject } from '../util/objects.js';
import { assertList, zipToObject } from './rows.js';

type Row<Lists> = {
  -readonly [Key in keyof Lists]: Lists[Key] extends readonly (infer Item)[] | undefined
    ? Item
    : never;
};

/**
 * Turns parallel lists into rows: a list of lists gives lists, and an object of lists gives
 * objects. Unequal lengths are an error.
 *
 * It takes one value. For several sources, write
 * `field('rows', ['ids', 'skus'], (...lists) => transpose(lists))`. `__proto__` is a name like any
 * other.
 *
 * @example
 * ```ts
 * import { transpose } from 'mapwright/values';
 *
 * transpose([[1, 2], ['a', 'b']]); // => [[1, 'a'], [2, 'b']]
 * transpose({ id: [1, 2], sku: ['a', 'b'] }); // => [{ id: 1, sku: 'a' }, { id: 2, sku: 'b' }]
 * ```
 */
export function transpose<
  Lists extends [] | (object & { readonly [Key in keyof Lists]: readonly unknown[] }),
>(lists: Lists): Row<Lists>[];
export function transpose(lists: unknown, second?: unknown): unknown {
  if (Array.isArray(second)) {
    throw definitionError(
      'transpose takes one source: for several, use (...lists) => transpose(lists)',
    );
  }
  if (!Array.isArray(lists) && !isPlainObject(lists)) {
    throw wrongKind('an array or a plain object of lists', lists);
  }
  const names = Array.isArray(lists) ? undefined : Object.keys(lists);
  const members: unknown[] = Array.isArray(lists) ? lists : Object.values(lists);
  const columns = Array.from(members, (list, at) => {
    assertList(list, names?.[at] ?? at, members[0]);
    return list;
  });
  return Array.from(columns[0] ?? [], (_, at) => {
    const cells = columns.map((column) => column[at]);
    return names ? zipToObject(names, cells) : cells;
  });
}
