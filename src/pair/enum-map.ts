import { joinDirections } from '../converter/directions.js';
import type { Inliner } from '../core/inline.js';
import { definitionError, refusal, wrongKind } from '../core/issues.js';
import { type OwnStep, withShape } from '../core/shape.js';
import { resolveContext } from '../engine/context.js';
import { withSafe } from '../engine/safe.js';
import { type Constant, describeChoices, listConstantsOfKey } from '../util/constants.js';
import { isObject } from '../util/objects.js';
import type { DefineEnumMap } from './types/define-enum-map.js';

/** Up to this many comparisons are quicker than one look into a `Map`. */
const MAX_INLINED = 4;

type Entry = [from: Constant, to: Constant];

/**
 * Makes a pair between the members of two enums, exhaustive on both sides. Keys that are not text
 * go in entries. With a `fallback` for the other members, it goes one way.
 *
 * @example
 * ```ts
 * import { enumMap } from 'mapwright/strict';
 *
 * const status = enumMap<1 | 2, 'active' | 'blocked'>()([[1, 'active'], [2, 'blocked']]);
 * status.reverse('blocked'); // => 2
 * ```
 */
export function enumMap<Wire extends Constant, Domain extends Constant>(): DefineEnumMap<
  Wire,
  Domain
>;
export function enumMap(): unknown {
  return (table: unknown, options?: unknown): unknown => {
    if (!isObject(table)) throw wrongKind('an object or a list of entries', table, 'INVALID_FIELD');
    const entries = (Array.isArray(table) ? table : Object.entries(table)) as Entry[];
    if (!entries.every((entry) => Array.isArray(entry) && entry.length === 2)) {
      throw definitionError('each entry of an enum map must be [wire, domain]');
    }
    if (isObject(options) && 'fallback' in options) {
      return createLookupWithFallback(
        Array.isArray(table) ? entries : entries.flatMap(expandKey),
        options.fallback,
      );
    }
    const swapped = entries.map(([wire, domain]): Entry => [domain, wire]);
    return joinDirections(createLookup(entries), createLookup(swapped));
  };
}

function expandKey([key, value]: Entry): Entry[] {
  return listConstantsOfKey(key as string).map((constant) => [constant, value]);
}

function buildTable(entries: readonly Entry[]): Map<unknown, Constant> {
  const table = new Map<unknown, Constant>();
  for (const [key, value] of entries) {
    if (table.has(key)) {
      throw definitionError(`an enum map names ${String(key)} twice, so it has no way back`);
    }
    table.set(key, value);
  }
  return table;
}

function createLookupWithFallback(entries: readonly Entry[], given: unknown): OwnStep {
  if (given === undefined || isObject(given)) {
    const expected = 'a member or a function as the fallback of an enum map';
    throw wrongKind(expected, given, 'INVALID_FIELD');
  }
  const fallback = given as Constant | OwnStep;
  const table = buildTable(entries);
  const step: OwnStep = (key, ctx) => {
    const value = table.get(key);
    if (value !== undefined) return value;
    if (typeof fallback !== 'function') return fallback;
    return fallback(key, resolveContext(ctx, undefined));
  };
  return withSafe(
    withShape(step, {
      kind: 'enum',
      table,
      fallback,
      callsFunction: typeof fallback === 'function',
    }),
  );
}

function createLookup(entries: readonly Entry[]): OwnStep {
  const table = buildTable(entries);
  const expected = describeChoices(table.keys());
  const step: OwnStep = (key) => {
    const value = table.get(key);
    if (value === undefined && !table.has(key)) throw refusal(expected);
    return value;
  };
  // Any other value goes to the step, which refuses it.
  const inline: Inliner = ({ input, bind }) => {
    const cases = [...table].map(
      ([key, value]) => `${input} === ${bind('Key', key)} ? ${bind('Member', value)}`,
    );
    return [...cases, `${bind('Lookup', step)}(${input})`].join(' : ');
  };
  return withShape(step, {
    kind: 'enum',
    table,
    inline: table.size <= MAX_INLINED ? inline : undefined,
  });
}
