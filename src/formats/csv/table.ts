import { spellOut, type Wording } from '../../core/wording.js';
import type { Fields } from '../../util/objects.js';
import { formatError, type Position } from '../format-error.js';
import { type Limits, pastLimit } from '../limits.js';
import { type CsvReadOptions, readsHeader } from './options.js';
import { type Column, recordMaker } from './record-maker.js';
import { orRowNames } from './row-names.js';

type Cells = readonly string[];
type LocateCell = (index: number) => Position;

/** Why a row is no record, and the index of the cell where that shows. */
interface Mismatch {
  readonly reason: Wording;
  readonly index: number;
}

/** What a header says of the rows below it. */
export interface Table {
  readonly names: readonly string[];
  /** The cells in a regular row. */
  readonly width: number;
  /** The indexes of the cells that must be empty. */
  readonly unnamed: ReadonlySet<number>;
  /** Makes the record of a row that has a cell for each name. */
  readonly make: (cells: Cells) => Fields;
  /** Makes the record of any row without a mismatch. */
  readonly makePadded: (cells: Cells) => Fields;
  readonly findMismatch: (cells: Cells) => Mismatch | undefined;
}

/** A dot that ends a word or lies in a number, as in `No. of items` or `PM2.5`, does not nest. */
const NO_PATH = /^\.|\.$|\.[.\s]|\s\.|\d\.\d/;

export function nameByPlace(index: number): string {
  return `column_${index + 1}`;
}

/** `below` is a sample of the rows under the header. */
export function createTable(
  header: Cells,
  below: readonly Cells[],
  options: CsvReadOptions,
  limits: Limits,
  locateCell: LocateCell,
): Table {
  const trimmed = header.map((name) => name.trim());
  const indexes = options.repairHeader
    ? repairNames(trimmed)
    : indexNames(trimmed, below, locateCell);
  const used = new Set(indexes.values());
  const named = ([...used].at(-1) ?? -1) + 1;

  const columns = Array.from(indexes, ([name, index]): Column => {
    const keys = options.flat || NO_PATH.test(name) ? [name] : name.split('.');
    if (keys.length > limits.depth) throw pastLimit('depth', limits, locateCell(index));
    const isUnderColumn = keys.some(
      (_key, at) => at > 0 && indexes.has(keys.slice(0, at).join('.')),
    );
    return { keys: isUnderColumn ? [name] : keys, index };
  });
  const make = recordMaker(columns);

  // Extra empty cells count as columns only if every row has them. In one row, they mean that its
  // cells have shifted.
  const common = below[0]?.length ?? 0;
  const isCommon = common >= named && below.every((cells) => cells.length === common);
  const width = isCommon ? common : header.length;
  const widest = Math.max(width, header.length);
  const places = Array.from({ length: widest }, (_, index) => index);
  const unnamed = new Set(places.filter((index) => !used.has(index)));
  // Without names, a longer row has a name for each of its cells too.
  const growsColumns = options.header === false && options.raggedRows;
  // Below a first row that fits, a longer one has some other fault.
  const mayLackName = readsHeader(options) && !options.rowNames && common !== header.length;

  function findMismatch(cells: Cells): Mismatch | undefined {
    if (growsColumns) return undefined;
    const wrongWidth = (index: number, advice: Wording): Mismatch => {
      const reason = describeWidth(cells.length, named, readsHeader(options), advice);
      const isOneLonger = cells.length === header.length + 1;
      return { reason: mayLackName && isOneLonger ? orRowNames(reason) : reason, index };
    };
    if (cells.length < named && !options.raggedRows) return wrongWidth(named, SHORT_ROW);
    const extra = cells.findIndex((cell, index) => index >= header.length && cell.trim());
    if (extra >= 0) return wrongWidth(extra, options.header === false ? RAGGED : LONG_ROW);
    if (cells.length > widest && !options.raggedRows) return wrongWidth(named, RAGGED);
    for (const index of unnamed) {
      if (!cells[index]?.trim()) continue;
      const reason: Wording = (spell) =>
        `column ${index + 1} has a value but no name: ${spell.give('repairHeader')}, ` +
        `or ${spell.option('headerRow')} if the header is on another line`;
      return { reason, index };
    }
    return undefined;
  }

  function makePadded(cells: Cells): Fields {
    const record = make(cells.length < named ? places.map((index) => cells[index] ?? '') : cells);
    for (let index = named; growsColumns && index < cells.length; index++) {
      record[nameByPlace(index)] = cells[index];
    }
    return record;
  }

  return { names: [...indexes.keys()], width, unnamed, make, makePadded, findMismatch };
}

/**
 * Gives the index of each name. An empty one is left out, unless it has values and names follow.
 */
function indexNames(
  header: Cells,
  below: readonly Cells[],
  locateCell: LocateCell,
): Map<string, number> {
  const named = header.map(Boolean).lastIndexOf(true) + 1;
  const indexes = new Map<string, number>();
  for (const [index, given] of header.slice(0, named).entries()) {
    if (!given && !below.some((cells) => cells[index]?.trim())) continue;
    const name = given || nameByPlace(index);
    const earlier = indexes.get(name);
    if (earlier !== undefined) {
      const reason: Wording = (spell) =>
        `columns ${earlier + 1} and ${index + 1} have the same name: ` +
        `${spell.give('repairHeader')} to number them. If this is not the header, ` +
        `${spell.give('headerRow')} or ${spell.turnOff('header')}`;
      throw formatError(reason, locateCell(index));
    }
    indexes.set(name, index);
  }
  return indexes;
}

/** Gives every column a name of its own. A name that is in the header goes to no other column. */
function repairNames(header: Cells): Map<string, number> {
  const written = new Set(header);
  const lastNumbers = new Map<string, number>();
  const indexes = new Map<string, number>();
  for (const [index, given] of header.entries()) {
    const stem = given || nameByPlace(index);
    let name = stem;
    while (indexes.has(name) || (name !== given && written.has(name))) {
      const number = (lastNumbers.get(stem) ?? 1) + 1;
      lastNumbers.set(stem, number);
      name = `${stem}_${number}`;
    }
    indexes.set(name, index);
  }
  return indexes;
}

const SHORT_ROW: Wording = (spell) =>
  `${spell.give('raggedRows')} if rows leave out their last cells, ` +
  `${spell.option('footerRows')} if this is a footer, ` +
  `or check ${spell.option('delimiter')} and ${spell.option('headerRow')}`;
const LONG_ROW: Wording = (spell) =>
  `check its quotes, or ${spell.give('delimiter')}, ${spell.option('headerRow')} if the header ` +
  `is on another line, or ${spell.option('header')} to name every column`;
const RAGGED: Wording = (spell) =>
  `check its quotes, or ${spell.give('raggedRows')} if rows differ in length`;

function describeWidth(count: number, width: number, hasHeader: boolean, advice: Wording): Wording {
  const cells = `${count} ${count === 1 ? 'cell' : 'cells'}`;
  const found = `the row has ${cells}, but the ${hasHeader ? 'header' : 'table'} has ${width}`;
  return (spell) => `${found}: ${spellOut(advice, spell)}`;
}
