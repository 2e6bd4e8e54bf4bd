import { assertOptions } from '../core/assert-options.js';
import { definitionError, formatKeys, wrongKind } from '../core/issues.js';
import { isPlainObject } from '../util/objects.js';
import { assertBetween } from './assert-between.js';

export interface ColumnOptions {
  /** The position of the first character, from 0. */
  readonly start: number;
  readonly length: number;
  /** The side at which the value stands. Spaces fill the other. The default is `'left'`. */
  readonly align?: 'left' | 'right' | undefined;
  /** Whether reading takes the filling spaces off. The default is `true`. */
  readonly trim?: boolean | undefined;
}

export interface Column {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly isLeftAligned: boolean;
  readonly trim: boolean;
}

const MAX_POSITION = 1_000_000;

function readColumn(name: string, options: ColumnOptions): Column {
  const owner = `the column ${formatKeys([name])}`;
  assertOptions(options, ['start', 'length', 'align', 'trim'], owner);
  const { start, length, align = 'left', trim = true } = options;
  assertBetween(start, 0, MAX_POSITION, `the start of ${owner}`);
  assertBetween(length, 1, MAX_POSITION, `the length of ${owner}`);
  if (align !== 'left' && align !== 'right') {
    throw definitionError(`the align of ${owner} must be left or right`);
  }
  if (typeof trim !== 'boolean') {
    throw definitionError(`the trim of ${owner} must be true or false`);
  }
  return { name, start, end: start + length, isLeftAligned: align === 'left', trim };
}

/** Checks a fixed-width layout, and gives its columns from left to right. */
export function readLayout(layout: Readonly<Record<string, ColumnOptions>>): Column[] {
  if (!isPlainObject(layout)) {
    throw wrongKind('an object as the layout of fixedWidth', layout, 'INVALID_FIELD');
  }
  const columns = Object.entries(layout).map(([name, options]) => readColumn(name, options));
  if (columns.length === 0) throw definitionError('the layout of fixedWidth needs a column');
  columns.sort((one, other) => one.start - other.start);
  for (const [at, column] of columns.entries()) {
    const next = columns[at + 1];
    if (next && next.start < column.end) {
      throw definitionError(
        `the columns ${formatKeys([column.name])} and ${formatKeys([next.name])} overlap`,
      );
    }
  }
  return columns;
}
