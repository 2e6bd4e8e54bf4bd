import { formatKeys } from '../../core/issues.js';
import { type Fields, isPlainObject, setOwn } from '../../core/objects.js';
import type { ColumnsRead, Read } from './columns-read.js';

/** For each key of the file that needs it: the name that the mapping uses, and the same for the keys below. */
type Renames = Map<string, { readonly name: string; readonly below: Renames }>;

export interface Table<Fault> {
  readonly columns: readonly string[];
  /** A dot in a column's name does not nest. */
  readonly flat?: boolean | undefined;
  /** The columns that may be absent, whatever the rules say. */
  readonly optional: readonly string[] | undefined;
  readonly errorOf: (reasons: string) => Fault;
  /** Hears of a column that is read under a name in another case. */
  readonly onMatch?: (name: string, column: string) => void;
  /** Hears of a missing column that shows only when a function reads it. */
  readonly onMissing: (error: Fault) => void;
}

/** What libraries ask of any object, to learn what kind it is. */
const PROBES = ['then', 'toJSON', 'length', 'getReader'];

const fitting = (key: string, keys: readonly string[]): string[] =>
  keys.filter((other) => other.toLowerCase() === key.toLowerCase());

/** Holds a header against what a mapping reads. Gives what makes each row fit the mapping, if anything must. */
export function fitColumns<Fault>(wanted: ColumnsRead, table: Table<Fault>): ((row: Fields) => Fields) | undefined {
  const { columns, flat, optional, errorOf, onMatch } = table;
  const faults: string[] = [];
  const excused = (name: string): boolean => !!optional?.includes(name);

  const match = (reads: Map<string, Read>, paths: readonly string[][], above: string[]): Renames => {
    const keys = [...new Set(paths.map(([key]) => key as string))];
    const renames: Renames = new Map();
    for (const [name, { needed, below }] of reads) {
      const place = formatKeys([...above, name]);
      const fits = keys.includes(name) ? [name] : fitting(name, keys).filter((key) => !reads.has(key));
      const [key] = fits;
      if (fits.length > 1) faults.push(ambiguous(place, fits));
      else if (key === undefined) {
        if (needed && !excused(place)) faults.push(missing(place));
      } else {
        if (key !== name) onMatch?.(place, key);
        const inner = paths.filter((path) => path[0] === key && path.length > 1).map((path) => path.slice(1));
        const deeper: Renames = inner.length ? match(below, inner, [...above, name]) : new Map();
        if (key !== name || deeper.size) renames.set(key, { name, below: deeper });
      }
    }
    return renames;
  };

  const renames = match(
    wanted.reads,
    columns.map((column) => (flat ? [column] : column.split('.'))),
    [],
  );
  if (faults.length) throw errorOf(faults.join('; '));
  if (!wanted.hidden) return renames.size ? (row) => renamed(row, renames) : undefined;

  // As the prototype of each row, this hears of just those reads that the row itself cannot answer.
  const matched = new Map<string, string | undefined>();
  const columnFor = (name: string, row: Fields): string | undefined => {
    const fits = fitting(name, Object.keys(row));
    const allowed = wanted.validated || wanted.reads.get(name)?.optional || excused(name) || PROBES.includes(name);
    if (fits.length === 1) onMatch?.(name, fits[0] as string);
    else if (fits.length) table.onMissing(errorOf(ambiguous(name, fits)));
    else if (!allowed && !columns.includes(name)) table.onMissing(errorOf(missing(formatKeys([name]))));
    return fits.length === 1 ? fits[0] : undefined;
  };
  const listener = new Proxy(Object.create(null), {
    has: (_none, key) => key in Object.prototype,
    get(_none, key, row: Fields) {
      if (typeof key === 'symbol' || key in Object.prototype) return Reflect.get(Object.prototype, key, row);
      if (!matched.has(key)) matched.set(key, columnFor(key, row));
      const column = matched.get(key);
      return column !== undefined && Object.hasOwn(row, column) ? row[column] : undefined;
    },
  });
  return (row) => Object.setPrototypeOf(renames.size ? renamed(row, renames) : row, listener);
}

const missing = (name: string): string => `the mapping reads the column ${name}, which is missing`;
const ambiguous = (name: string, fits: readonly string[]): string =>
  `the mapping reads ${name}, which fits the columns ${fits.join(' and ')}`;

function renamed(row: Fields, renames: Renames): Fields {
  const result: Fields = {};
  for (const key of Object.keys(row)) {
    const rename = renames.get(key);
    const value = row[key];
    setOwn(
      result,
      rename?.name ?? key,
      rename?.below.size && isPlainObject(value) ? renamed(value, rename.below) : value,
    );
  }
  return result;
}
