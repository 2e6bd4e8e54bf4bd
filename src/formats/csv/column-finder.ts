import { refusal } from '../../core/issues.js';
import { type Fields, MAX_DEPTH } from '../../util/objects.js';
import type { CellEncoder } from './cell-encoder.js';
import { hasFields } from './column-tree.js';

/** As many as a spreadsheet has. Records whose keys are data would add columns without end. */
const MAX_FOUND_COLUMNS = 16_384;

interface Column {
  readonly index: number;
  /** The index of the record that first had it. */
  readonly firstRow: number;
  /** It has held more than `null` or an empty object. */
  hasValue: boolean;
}

interface Cell {
  readonly text: string | undefined;
  readonly hasValue: boolean;
}

/** Holds the first records as text, and gathers their columns. */
export class ColumnFinder {
  /** The characters that are held. */
  size = 0;
  private readonly columns = new Map<string, Column>();
  private readonly rows: (string | undefined)[][] = [];

  constructor(private readonly encoder: CellEncoder) {}

  get rowCount(): number {
    return this.rows.length;
  }

  get columnCount(): number {
    return this.columns.size;
  }

  /** A record that is refused adds no column. */
  add(record: Fields): void {
    const cells = new Map<string, Cell>();
    this.flatten(record, '', [], [], cells);
    this.assertRoomFor(cells);
    const row: (string | undefined)[] = [];
    for (const [name, { text, hasValue }] of cells) {
      let column = this.columns.get(name);
      if (!column) {
        column = { index: this.columns.size, firstRow: this.rows.length, hasValue };
        this.columns.set(name, column);
      }
      column.hasValue ||= hasValue;
      row[column.index] = text;
      this.size += text?.length ?? 0;
    }
    this.rows.push(row);
  }

  /**
   * Gives the columns in the order in which they came. One that stood for an absent object, as
   * `size` does for `{ size: null }`, gives its place to the object's own, such as `size.width`.
   */
  listNames(): string[] {
    const descendants = this.findDescendantsOfEmpty();
    const names = new Set<string>();
    const dropped = new Set<string>();
    for (const [name, { firstRow }] of this.columns) {
      const below = descendants.get(name) ?? [];
      const isBesideThem = below.some((each) => this.columns.get(each)?.firstRow === firstRow);
      if (below.length > 0 && !isBesideThem) dropped.add(name);
      for (const each of dropped.has(name) ? below : [name]) names.add(each);
    }
    return [...names].filter((name) => !dropped.has(name));
  }

  /** Gives the cells of each record, in the order of some of the names. */
  *listRows(names: readonly string[]): Generator<(string | undefined)[]> {
    const indexes = names.map((name) => (this.columns.get(name) as Column).index);
    for (const row of this.rows) yield indexes.map((index) => row[index]);
  }

  private flatten(
    fields: Fields,
    prefix: string,
    path: string[],
    ancestors: Fields[],
    cells: Map<string, Cell>,
  ): void {
    if (ancestors.includes(fields) || ancestors.push(fields) > MAX_DEPTH) {
      const reason = `a cycle, or more than ${MAX_DEPTH} levels`;
      throw refusal(reason, 'FIELD_CONVERSION', path.slice(0, 10));
    }
    for (const key of Object.keys(fields)) {
      const value = fields[key];
      const name = prefix + key;
      path.push(key);
      this.encoder.assertWritable(key, path);
      if (hasFields(value) && Object.keys(value).length > 0) {
        this.flatten(value, `${name}.`, path, ancestors, cells);
      } else if (value !== undefined) {
        if (cells.get(name)?.text !== undefined) {
          throw refusal('two keys give this column', 'FIELD_CONVERSION', path);
        }
        const hasValue = value !== null && !hasFields(value);
        cells.set(name, { text: this.encoder.encode(value, path), hasValue });
      } else if (this.rows.length === 0 && !cells.has(name)) {
        // The first record can announce a column in this way.
        cells.set(name, { text: undefined, hasValue: false });
      }
      path.pop();
    }
    ancestors.pop();
  }

  private assertRoomFor(cells: Map<string, Cell>): void {
    const { columns } = this;
    if (columns.size === 0 || columns.size + cells.size <= MAX_FOUND_COLUMNS) return;
    const added = [...cells.keys()].filter((name) => !columns.has(name)).length;
    if (added === 0 || columns.size + added <= MAX_FOUND_COLUMNS) return;
    throw refusal(`the records have more than ${MAX_FOUND_COLUMNS} different keys between them`);
  }

  /** For each column without a value, the columns below it. */
  private findDescendantsOfEmpty(): Map<string, string[]> {
    const descendants = new Map<string, string[]>();
    for (const [name, { hasValue }] of this.columns) if (!hasValue) descendants.set(name, []);
    for (const name of this.columns.keys()) {
      for (let dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
        descendants.get(name.slice(0, dot))?.push(name);
      }
    }
    return descendants;
  }
}
