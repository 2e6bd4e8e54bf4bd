import { pairOf } from '../converter/pair-of.js';
import { type Constant, oneOf } from '../core/constants.js';
import { misuse, refusal, wrongKind } from '../core/issues.js';
import { isObject } from '../core/objects.js';
import { type OwnStep, withShape } from '../core/shape.js';
import type { DefineEnumMap } from './types/define-enum-map.js';

/**
 * Makes a pair between the members of two enums, exhaustive on both sides. Keys that are not text go in entries.
 *
 * @example
 * ```ts
 * import { enumMap } from 'mapwright';
 *
 * const status = enumMap<1 | 2, 'active' | 'blocked'>()([[1, 'active'], [2, 'blocked']]);
 * status.reverse('blocked'); // => 2
 * ```
 */
export function enumMap<Wire extends Constant, Domain extends Constant>(): DefineEnumMap<Wire, Domain>;
export function enumMap(): unknown {
  return (table: unknown): unknown => {
    if (!isObject(table)) throw wrongKind('an object or a list of entries', table, 'INVALID_FIELD');
    const entries = (Array.isArray(table) ? table : Object.entries(table)) as [Constant, Constant][];
    if (!entries.every((entry) => Array.isArray(entry) && entry.length === 2)) {
      throw misuse('each entry of an enum map must be [wire, domain]');
    }
    return pairOf(translate(entries), translate(entries.map(([wire, domain]) => [domain, wire])));
  };
}

function translate(entries: readonly [Constant, Constant][]): OwnStep {
  const table = new Map<unknown, Constant>();
  for (const [key, value] of entries) {
    if (table.has(key)) throw misuse(`an enum map names ${String(key)} twice, so it has no way back`);
    table.set(key, value);
  }
  const expected = oneOf(table.keys());
  const step: OwnStep = (key) => {
    const value = table.get(key);
    if (value === undefined && !table.has(key)) throw refusal(expected);
    return value;
  };
  return withShape(step, { kind: 'enum', table });
}
