import type { Wording } from '../../core/wording.js';
import type { Fields } from '../../util/objects.js';
import { formatError, type Position } from '../format-error.js';
import { type Limits, pastLimit } from '../limits.js';
import type { Layout } from './find-layout.js';
import { recordMaker } from './record-maker.js';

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
  readonly make: (cells: readonly string[]) => Fields;
  readonly findMismatch: (cells: readonly string[]) => Mismatch | undefined;
}

/**
 * A dot that ends a word or lies in a number, as in `No. of items` or `PM2.5`, is no step in a
 * path.
 */
const NO_PATH = /^\.|\.$|\.[.\s]|\s\.|\d\.\d/;

export function createTable(
  header: readonly string[],
  { below }: Layout,
  flat: boolean,
  limits: Limits,
  locateCell: (index: number) => Position,
): Table {
  const trimmed = header.map((name) => name.trim());
  const named = trimmed.map(Boolean).lastIndexOf(true) + 1;
  const indexes = new Map<string, number>();
  for (const [index, given] of trimmed.slice(0, named).entries()) {
    const name =
      given || (below.some((cells) => cells[index]?.trim()) ? `column_${index + 1}` : '');
    const earlier = indexes.get(name);
    if (earlier !== undefined) {
      const reason: Wording = (spell) =>
        `columns ${earlier + 1} and ${index + 1} have the same name: rename one, or give ${spell.option('headerRow')} if this is not the header`;
      throw formatError(reason, locateCell(index));
    }
    if (name) indexes.set(name, index);
  }

  const columns = Array.from(indexes, ([name, index]) => {
    const keys = flat || NO_PATH.test(name) ? [name] : name.split('.');
    if (keys.length > limits.depth) throw pastLimit('depth', limits, locateCell(index));
    const underColumn = keys.some((_key, at) => at > 0 && indexes.has(keys.slice(0, at).join('.')));
    return { keys: underColumn ? [name] : keys, index };
  });

  // Extra empty cells count as columns only if every row has them: in one row, they mean that its
  // cells have shifted.
  const common = below[0]?.length ?? 0;
  const width =
    common >= named && below.every((cells) => cells.length === common) ? common : header.length;
  const widest = Math.max(width, header.length);
  const used = new Set(indexes.values());
  const unnamed = new Set(
    Array.from({ length: widest }, (_, index) => index).filter((index) => !used.has(index)),
  );
  const misfit = (count: number, index: number): Mismatch => ({
    reason: (spell) =>
      `the row has ${count} ${count === 1 ? 'cell' : 'cells'}, but the header has ${named}: check its quotes, or give ${spell.option('delimiter')} or ${spell.option('headerRow')}`,
    index,
  });

  return {
    names: [...indexes.keys()],
    width,
    unnamed,
    make: recordMaker(columns),
    findMismatch(cells) {
      if (cells.length < named || cells.length > widest) return misfit(cells.length, named);
      for (const index of unnamed) {
        if (!cells[index]?.trim()) continue;
        if (index >= header.length) return misfit(cells.length, index);
        return {
          reason: (spell) =>
            `column ${index + 1} has a value but no name: name it, or give ${spell.option('headerRow')}`,
          index,
        };
      }
      return undefined;
    },
  };
}
