import { formatKeys } from '../core/issues.js';
import { type Fields, isPlainObject, setOwn } from '../util/objects.js';
import type { FieldsRead, KeyRead } from './fields-read.js';

export interface ColumnOptions {
  /** A dot in a column's name does not nest. */
  readonly flat?: boolean | undefined;
  /** The columns that may be absent, whatever the rules say. */
  readonly optional: readonly string[] | undefined;
  /** Makes the error for a header that does not fit the mapping. */
  refuseHeader(reasons: string): unknown;
  /** Hears of a column that is read under a name in another case. */
  onMatch?(name: string, column: string): void;
  /** Hears of a missing column that shows only when a function reads it. */
  onMissing(error: unknown): void;
}

export type FitRow = (row: Fields) => Fields;

/** For each key of a row that needs it: the name that the mapping uses, and the same below it. */
type Renames = Map<string, { readonly name: string; readonly below: Renames }>;

/** What libraries ask of any object, to learn what kind it is. */
const PROBES = ['then', 'toJSON', 'length', 'getReader'];

/** Holds a header against what a mapping reads. Gives what makes each row fit, if anything must. */
export function fitColumns(
  fields: FieldsRead,
  columns: readonly string[],
  options: ColumnOptions,
): FitRow | undefined {
  const renames = matchHeader(fields, columns, options);
  const rename: FitRow | undefined =
    renames.size > 0 ? (row) => renameKeys(row, renames) : undefined;
  if (!fields.mayReadMore) return rename;
  const listener = listenForReads(fields, columns, options);
  return (row) => Object.setPrototypeOf(rename ? rename(row) : row, listener);
}

function matchHeader(
  fields: FieldsRead,
  columns: readonly string[],
  options: ColumnOptions,
): Renames {
  const reasons: string[] = [];

  function matchLevel(reads: Map<string, KeyRead>, paths: string[][], above: string[]): Renames {
    const keys = [...new Set(paths.map(([key]) => key as string))];
    const renames: Renames = new Map();
    for (const [name, { isNeeded, below }] of reads) {
      const path = formatKeys([...above, name]);
      const fits = keys.includes(name)
        ? [name]
        : matchCase(name, keys).filter((key) => !reads.has(key));
      const [key] = fits;
      if (fits.length > 1) {
        reasons.push(ambiguous(path, fits));
      } else if (key === undefined) {
        if (isNeeded && !options.optional?.includes(path)) reasons.push(missing(path));
      } else {
        if (key !== name) options.onMatch?.(path, key);
        const inner = paths.flatMap(([head, ...rest]) =>
          head === key && rest.length ? [rest] : [],
        );
        const deeper: Renames = inner.length
          ? matchLevel(below, inner, [...above, name])
          : new Map();
        if (key !== name || deeper.size > 0) renames.set(key, { name, below: deeper });
      }
    }
    return renames;
  }

  const paths = columns.map((column) => (options.flat ? [column] : column.split('.')));
  const renames = matchLevel(fields.keys, paths, []);
  if (reasons.length > 0) throw options.refuseHeader(reasons.join('; '));
  return renames;
}

/** As the prototype of each row, this hears of just those reads that the row cannot answer. */
function listenForReads(
  fields: FieldsRead,
  columns: readonly string[],
  options: ColumnOptions,
): object {
  const mayBeAbsent = (name: string): boolean =>
    fields.isValidated ||
    !!fields.keys.get(name)?.isOptional ||
    [options.optional, PROBES, columns].some((names) => names?.includes(name));

  function findColumn(name: string, row: Fields): string | undefined {
    const fits = matchCase(name, Object.keys(row));
    if (fits.length === 1) {
      options.onMatch?.(name, fits[0] as string);
      return fits[0];
    }
    if (fits.length > 1) options.onMissing(options.refuseHeader(ambiguous(name, fits)));
    else if (!mayBeAbsent(name))
      options.onMissing(options.refuseHeader(missing(formatKeys([name]))));
    return undefined;
  }

  const found = new Map<string, string | undefined>();
  return new Proxy(Object.create(null), {
    has: (_none, key) => key in Object.prototype,
    get(_none, key, row: Fields) {
      const isBuiltIn = typeof key === 'symbol' || key in Object.prototype;
      if (isBuiltIn) return Reflect.get(Object.prototype, key, row);
      if (!found.has(key)) found.set(key, findColumn(key, row));
      const column = found.get(key);
      return column !== undefined && Object.hasOwn(row, column) ? row[column] : undefined;
    },
  });
}

function matchCase(name: string, keys: readonly string[]): string[] {
  return keys.filter((key) => key.toLowerCase() === name.toLowerCase());
}

function missing(name: string): string {
  return `the mapping reads the column ${name}, which is missing`;
}

function ambiguous(name: string, fits: readonly string[]): string {
  return `the mapping reads ${name}, which fits the columns ${fits.join(' and ')}`;
}

function renameKeys(row: Fields, renames: Renames): Fields {
  const result: Fields = {};
  for (const key of Object.keys(row)) {
    const rename = renames.get(key);
    const value = row[key];
    const renamed =
      rename?.below.size && isPlainObject(value) ? renameKeys(value, rename.below) : value;
    setOwn(result, rename?.name ?? key, renamed);
  }
  return result;
}
