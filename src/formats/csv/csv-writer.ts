import { writeNumber } from '../../core/decimal-text.js';
import {
  createError,
  describeKind,
  type Keys,
  optionError,
  placeIssues,
  refusal,
  wrongKind,
} from '../../core/issues.js';
import type { Wording } from '../../core/wording.js';
import { isDate } from '../../util/brands.js';
import type { Fields } from '../../util/objects.js';
import { isObject } from '../../util/objects.js';
import type { Writer } from '../format.js';
import { stringify } from '../json/stringify.js';
import { type ColumnNode, columnTree, hasFields, listColumns, nodeAt } from './column-tree.js';
import { DELIMITERS, escapeDelimiter, resolveDelimiter } from './delimiters.js';
import type { CsvWriteOptions } from './options.js';

interface Sheet {
  readonly header: string;
  row(record: Fields): string;
}

const LATE: Wording = (spell) =>
  `the first record has no such column: pass ${spell.option('columns')}, with every column named`;
const UNLISTED: Wording = (spell) =>
  `${spell.option('columns')} does not name this key: add it there, or leave it out of the record`;
const NO_KEYS: Wording = (spell) => `the first record has no keys: pass ${spell.option('columns')}`;

export function csvWriter(defaultDelimiter: string, options: CsvWriteOptions): Writer {
  const delimiter = resolveDelimiter(options.delimiter) ?? defaultDelimiter;
  const { columns, escapeFormulas = true } = options;
  if (typeof escapeFormulas !== 'boolean')
    throw optionError((spell) => `${spell.option('escapeFormulas')} must be true or false`);
  const guard = escapeFormulas ? withoutFormula : (text: string): string => text;

  const joinCells = (cells: (string | undefined)[]): string => {
    // Without quotes, a row of empty cells would be skipped as blank.
    if (cells.every((cell) => !cell?.trim() || cell === '\x1A')) cells[0] = quoted(cells[0] ?? '');
    return `${cells.join(delimiter)}\n`;
  };

  const createSheet = (names: readonly string[]): Sheet => {
    const root = columnTree(names);
    const quote = cellQuoter(delimiter, names.length === 1);
    const empty = names.map((): string | undefined => undefined);

    const fill = (
      cells: (string | undefined)[],
      parent: ColumnNode,
      fields: Fields,
      path: string[],
    ): void => {
      for (const key of Object.keys(fields)) {
        const value = fields[key];
        if (value === undefined) continue;
        const node = nodeAt(parent, key);
        path.push(key);
        if (node?.below && hasFields(value)) fill(cells, node, value, path);
        else if (node?.index !== undefined) {
          // Only a column that was asked for by name holds a whole object.
          if (!columns && hasFields(value)) fill(cells, node, value, path);
          if (cells[node.index] !== undefined)
            throw refusal('two keys give this column', 'FIELD_CONVERSION', path);
          const text = cellText(value, path);
          cells[node.index] = quote(
            typeof value === 'string' || isOwnText(value) ? guard(text) : text,
          );
        } else if (!node || value !== null)
          throw optionError(columns ? UNLISTED : LATE, 'FIELD_CONVERSION', path);
        path.pop();
      }
    };

    return {
      header: joinCells(names.map(guard).map(cellQuoter(delimiter, true))),
      row(record) {
        const cells = empty.slice();
        fill(cells, root, record, []);
        return joinCells(cells);
      },
    };
  };

  const given = columns && createSheet(columns);
  let sheet: Sheet | undefined;
  return {
    write(record) {
      if (!hasFields(record)) throw wrongKind('an object for a row', record, 'INVALID_SOURCE');
      if (sheet) return sheet.row(record);
      if (!given && !Object.keys(record).length) throw optionError(NO_KEYS, 'FIELD_CONVERSION');
      const first = given ?? createSheet(listColumns(record));
      const text = first.header + first.row(record);
      sheet = first;
      return text;
    },
    end: () => (sheet ? '' : (given?.header ?? '')),
  };
}

/** An object may stand for any text. A Date's is a date, even when its year has a sign. */
function isOwnText(value: unknown): boolean {
  return typeof value === 'object' && !isDate(value);
}

const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** A signed number, or a sign on its own, does nothing in a spreadsheet. */
const HARMLESS = /^[+-](?:(?:\d[\d.,]*|\.\d+)(?:e[+-]?\d+)?%?)?$/i;

function withoutFormula(text: string): string {
  return FORMULA.test(text) && !HARMLESS.test(text) ? `'${text}` : text;
}

/**
 * Gives the function that puts a cell in quotes if it needs them. Where a reader has to find the
 * delimiter, as in a header, `wary` also quotes any character that could be taken for it.
 */
function cellQuoter(delimiter: string, wary: boolean): (text: string) => string {
  const special = new RegExp(
    `["\\r\\n${[delimiter, ...(wary ? DELIMITERS : [])].map(escapeDelimiter).join('')}]|^\\uFEFF`,
  );
  return (text) => (special.test(text) ? quoted(text) : text);
}

function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** The text of a value in one cell. A list or an object is written as JSON. */
function cellText(value: unknown, path: Keys): string {
  if (value == null) return '';
  if (typeof value === 'string' || typeof value === 'bigint' || typeof value === 'boolean')
    return `${value}`;
  if (typeof value === 'number') {
    if (!Number.isFinite(value))
      throw refusal('CSV cannot hold NaN or an infinity', 'FIELD_CONVERSION', path);
    return writeNumber(value);
  }
  if (!isObject(value))
    throw refusal(`CSV cannot hold ${describeKind(value)}`, 'FIELD_CONVERSION', path);
  try {
    const json = stringify(value);
    // A Date, a URL and their like stand for text.
    return json.startsWith('"') ? JSON.parse(json) : json;
  } catch (error) {
    throw createError(placeIssues(error, 'FIELD_CONVERSION', path, path, 'value'));
  }
}
