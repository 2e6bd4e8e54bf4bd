import type { Converter } from '../converter/types/converter.js';
import { refusal, wrongKind } from '../core/issues.js';
import { clone } from '../util/clone.js';
import { isPlainObject } from '../util/objects.js';
import type { Nil, Opaque } from '../util/type-tools.js';
import { namedStep } from './named-step.js';

/**
 * A table is inferred as a constant, to keep its literals. Each result is a copy, which may be
 * changed.
 */
type Writable<T> = T extends Opaque ? T : { -readonly [Key in keyof T]: Writable<T[Key]> };

type Entry<Table> = Writable<Table[Exclude<keyof Table, symbol>]>;

/**
 * Looks text or a number up among the own keys of a table. A miss gives the fallback, or an error
 * if there is none.
 *
 * `null` and `undefined` count as misses. The table is read once, and each result is a copy.
 *
 * @example
 * ```ts
 * import { lookup } from 'mapwright/values';
 *
 * lookup({ NO: 'Norway', SE: 'Sweden' })('NO'); // => 'Norway'
 * lookup({ 200: 'ok' }, 'failed')(500); // => 'failed'
 * ```
 */
export function lookup<const Table extends object>(
  table: Table,
): Converter<string | number, Entry<Table>>;
export function lookup<const Table extends object, const Fallback>(
  table: Table,
  fallback: Fallback,
): Converter<string | number | Nil, Entry<Table> | Writable<Fallback>>;
export function lookup(table: unknown, ...rest: unknown[]): unknown {
  if (!isPlainObject(table)) {
    throw wrongKind('a plain object as the table of lookup', table, 'INVALID_FIELD');
  }
  const entries = new Map(Object.entries(clone(table)));
  const hasFallback = rest.length > 0;
  const fallback = clone(rest[0]);
  return namedStep('lookup', (key) => {
    if (key == null && hasFallback) return clone(fallback);
    if (typeof key !== 'string' && typeof key !== 'number') {
      throw wrongKind('text or a number', key);
    }
    const found = entries.get(`${key}`);
    if (found !== undefined || entries.has(`${key}`)) return clone(found);
    if (hasFallback) return clone(fallback);
    throw refusal('is not a key of the lookup table');
  });
}
