import { createError, optionError, placeIssues, refusal, wrongKind } from '../../core/issues.js';
import type { Wording } from '../../core/wording.js';
import { isDate } from '../../util/brands.js';
import { type Fields, isObject } from '../../util/objects.js';
import { assertSwitch } from '../assert-switch.js';
import type { Writer, WriterOptions } from '../format.js';
import { createWarn, type Warn } from '../warning.js';
import { CellEncoder, warnOfFormulas } from './cell-encoder.js';
import { ColumnFinder } from './column-finder.js';
import { restoreOrder } from './column-order.js';
import { type ColumnNode, columnTree, findNode, hasFields } from './column-tree.js';
import { DELIMITERS, resolveDelimiter, toPattern } from './delimiters.js';
import { MAX_HELD_TEXT } from './options.js';

type Cells = (string | undefined)[];

/** The columns, once they are settled. */
interface Sheet {
  readonly names: readonly string[];
  readonly root: ColumnNode;
  readonly emptyRow: Readonly<Cells>;
  /** Matches a cell that must be quoted. */
  readonly special: RegExp;
}

const UNLISTED: Wording = (spell) =>
  `${spell.option('columns')} does not name this key: add it there, or leave it out of the record`;
const NO_KEYS: Wording = (spell) => `the first record has no keys: pass ${spell.option('columns')}`;
const BLANK_ROW: Wording = (spell) =>
  `a record of empty cells is a blank row with ${spell.option('quoting')} off, and readers skip it`;

export class CsvWriter implements Writer {
  private readonly delimiter: string;
  private readonly quoting: boolean;
  private readonly encoder: CellEncoder;
  private readonly warn: Warn;
  private sheet: Sheet | undefined;
  /** There while records are held back. */
  private finder: ColumnFinder | undefined;
  /** How many records the columns came from. */
  private sampled = 0;
  private hasHeader = false;
  private hasBlankRow = false;

  constructor(
    defaultDelimiter: string,
    private readonly options: WriterOptions,
  ) {
    const { columns, escapeFormulas = true, quoting = true } = options;
    assertSwitch(escapeFormulas, 'escapeFormulas');
    assertSwitch(quoting, 'quoting');
    this.delimiter = resolveDelimiter(options.delimiter) ?? defaultDelimiter;
    this.quoting = quoting;
    this.encoder = new CellEncoder(this.delimiter, escapeFormulas, quoting);
    this.warn = createWarn(options);
    if (columns) this.sheet = this.createSheet(columns);
    else this.finder = new ColumnFinder(this.encoder);
  }

  write(given: unknown): string {
    const record = hasFields(given) ? given : toFields(given);
    const { sheet, encoder } = this;
    const { escaped } = encoder;
    try {
      if (!sheet) return this.hold(record, this.finder as ColumnFinder);
      const cells = sheet.emptyRow.slice();
      this.fill(cells, sheet.root, record, []);
      const row = this.joinCells(cells, sheet.special);
      return this.hasHeader ? row : this.writeHeader(sheet) + row;
    } catch (error) {
      encoder.escaped = escaped;
      throw error;
    }
  }

  release(): string {
    const { finder } = this;
    if (!finder?.columnCount) return '';
    const sheet = this.createSheet(restoreOrder(finder.listNames(), this.options.inputColumns));
    this.sheet = sheet;
    this.finder = undefined;
    this.sampled = finder.rowCount;
    let text = this.writeHeader(sheet);
    for (const cells of finder.listRows(sheet.names)) text += this.joinCells(cells, sheet.special);
    return text;
  }

  end(): string {
    let text = this.release();
    if (this.finder?.rowCount) throw optionError(NO_KEYS, 'FIELD_CONVERSION');
    if (!this.hasHeader) text = this.writeEmptyTable();
    if (this.hasBlankRow) this.warn('blank-row-written', BLANK_ROW, { option: 'quoting' });
    warnOfFormulas(this.warn, this.encoder.escaped);
    return text;
  }

  private hold(record: Fields, finder: ColumnFinder): string {
    const { lookAhead = 1 } = this.options;
    const isLast = finder.rowCount + 1 >= lookAhead;
    if (isLast && finder.columnCount === 0 && Object.keys(record).length === 0) {
      throw optionError(NO_KEYS, 'FIELD_CONVERSION');
    }
    finder.add(record);
    const isFull = Number.isFinite(lookAhead) && finder.size > MAX_HELD_TEXT;
    return isLast || isFull ? this.release() : '';
  }

  private writeEmptyTable(): string {
    const { inputColumns = [], isMapped } = this.options;
    if (this.sheet) return this.writeHeader(this.sheet);
    if (inputColumns.length === 0) return '';
    if (!isMapped) return this.writeHeader(this.createSheet(inputColumns));
    const reason: Wording = (spell) =>
      `the mapping gave no record, so the output has no header: ${spell.give('columns')} for one`;
    this.warn('header-unknown', reason, { option: 'columns' });
    return '';
  }

  private createSheet(names: readonly string[]): Sheet {
    const root = columnTree(names);
    for (const name of names) this.encoder.assertWritable(name, [name]);
    const special = this.matchSpecial(names.length === 1);
    return { names, root, emptyRow: names.map(() => undefined), special };
  }

  /**
   * Where a reader has to find the delimiter, as in a header or a single column, any character
   * that could be taken for it is quoted too.
   */
  private matchSpecial(anyDelimiter: boolean): RegExp {
    const delimiters = [this.delimiter, ...(anyDelimiter ? DELIMITERS : [])];
    return new RegExp(`["\\r\\n${delimiters.map(toPattern).join('')}]|^\\uFEFF`);
  }

  private writeHeader({ names }: Sheet): string {
    this.hasHeader = true;
    const cells = names.map((name) => this.encoder.encode(name, [name]));
    return this.joinCells(cells, this.matchSpecial(true));
  }

  private joinCells(cells: Cells, special: RegExp): string {
    if (this.quoting) {
      for (let index = 0; index < cells.length; index++) {
        const cell = cells[index];
        if (cell && special.test(cell)) cells[index] = quote(cell);
      }
    }
    // Without quotes, a row of empty cells would be skipped as blank.
    if (cells.every(isBlank)) {
      if (this.quoting) cells[0] = quote(cells[0] ?? '');
      else this.hasBlankRow = true;
    }
    return `${cells.join(this.delimiter)}\n`;
  }

  private fill(cells: Cells, parent: ColumnNode, fields: Fields, path: string[]): void {
    for (const key of Object.keys(fields)) {
      const value = fields[key];
      if (value === undefined) continue;
      const node = findNode(parent, key);
      path.push(key);
      if (node?.below && hasFields(value)) {
        this.fill(cells, node, value, path);
      } else if (node?.index !== undefined) {
        // Only a column that was asked for by name holds a whole object.
        if (!this.options.columns && hasFields(value)) this.fill(cells, node, value, path);
        if (cells[node.index] !== undefined) {
          throw refusal('two keys give this column', 'FIELD_CONVERSION', path);
        }
        cells[node.index] = this.encoder.encode(value, path);
      } else if (!node || value !== null) {
        throw optionError(this.describeMissingColumn(), 'FIELD_CONVERSION', path);
      }
      path.pop();
    }
  }

  private describeMissingColumn(): Wording {
    if (this.options.columns) return UNLISTED;
    const records = this.sampled === 1 ? 'record has' : `${this.sampled} records have`;
    return (spell) =>
      `the first ${records} no such column: ` +
      `pass ${spell.option('columns')}, with every column named`;
  }
}

/** Gives the fields of a record that has its own JSON form, as the row of an ORM does. */
function toFields(record: unknown): Fields {
  let value = record;
  if (isObject(record) && !isDate(record) && typeof record.toJSON === 'function') {
    try {
      value = record.toJSON();
    } catch (error) {
      throw createError(placeIssues(error, 'FIELD_CONVERSION', [], [], 'value'));
    }
  }
  if (!hasFields(value)) throw wrongKind('an object for a row', value, 'INVALID_SOURCE');
  return value;
}

function isBlank(cell: string | undefined): boolean {
  return !cell?.trim() || cell === '\x1A';
}

function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
