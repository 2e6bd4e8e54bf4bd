import { describeKind, refusal, wrongKind } from '../core/issues.js';
import { assertList, zipToObject } from './rows.js';

function readHeader(header: unknown): string[] {
  assertList(header, 0, header);
  const columns = new Map<string, number>();
  for (const [at, name] of header.entries()) {
    if (typeof name !== 'string') {
      throw refusal(
        `expected text as a column name, but got ${describeKind(name)}`,
        'FIELD_CONVERSION',
        [0, at],
      );
    }
    if (columns.has(name)) {
      throw refusal(`repeats the name of column ${columns.get(name)}`, 'FIELD_CONVERSION', [0, at]);
    }
    columns.set(name, at);
  }
  return [...columns.keys()];
}

/**
 * Turns the rows under a header row into objects. A repeated name and a row of another length are
 * errors.
 *
 * Each name must be text. `__proto__` is a name like any other.
 *
 * @example
 * ```ts
 * import { withHeader } from 'mapwright/values';
 *
 * withHeader([['sku', 'zip'], ['A1', '0150']]); // => [{ sku: 'A1', zip: '0150' }]
 * ```
 */
export function withHeader<Rows extends readonly (readonly unknown[])[]>(
  rows: Rows,
): Record<string, Rows[number][number]>[];
export function withHeader(rows: unknown): unknown {
  if (!Array.isArray(rows)) throw wrongKind('an array of rows', rows);
  if (rows.length === 0) return [];
  const names = readHeader(rows[0]);
  return Array.from(rows.slice(1), (row: unknown, at) => {
    assertList(row, at + 1, names);
    return zipToObject(names, row);
  });
}
