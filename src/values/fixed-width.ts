import { namedPair } from '../codecs/named-pair.js';
import { assertText } from '../codecs/text.js';
import type { Pair, TwoWay } from '../converter/types/pair.js';
import type { PatchNotes } from '../converter/types/patch-notes.js';
import { describeKind, type Keys, refusal, wrongKind } from '../core/issues.js';
import { type Fields, isObject, setOwn } from '../util/objects.js';
import { type Column, type ColumnOptions, readLayout } from './columns.js';

/** A line cannot be written from some of its columns, so a patch must give all of them. */
type NeedsAllColumns = TwoWay<PatchNotes<never, '*'>, PatchNotes<never, '*'>>;

/** The code points of a text. Where each is one UTF-16 unit, the text serves as its own list. */
type Characters = string | string[];

function toCharacters(text: string, path: Keys): Characters {
  if (!/[\r\n\ud800-\udfff]/.test(text)) return text;
  if (/[\r\n]/.test(text)) throw refusal('holds a line break', 'FIELD_CONVERSION', path);
  if (/\p{Surrogate}/u.test(text)) {
    throw refusal('holds a lone surrogate', 'FIELD_CONVERSION', path);
  }
  return [...text];
}

function assertBlank(line: Characters, start: number, end: number): void {
  for (let at = start; at < end; at++) {
    if (line[at] !== ' ') throw refusal(`has text at position ${at}, which no column covers`);
  }
}

function readCell(line: Characters, { start, end, isLeftAligned, trim }: Column): string {
  if (trim && isLeftAligned) {
    while (end > start && line[end - 1] === ' ') end--;
  } else if (trim) {
    while (start < end && line[start] === ' ') start++;
  }
  const cell = line.slice(start, end);
  return typeof cell === 'string' ? cell : cell.join('');
}

function read(text: string, columns: readonly Column[], width: number): Fields {
  assertText(text);
  const line = toCharacters(text, []);
  if (line.length < width) {
    throw refusal(`has ${line.length} characters, but the columns need ${width}`);
  }
  const record: Fields = {};
  let at = 0;
  for (const column of columns) {
    assertBlank(line, at, column.start);
    setOwn(record, column.name, readCell(line, column));
    at = column.end;
  }
  assertBlank(line, at, line.length);
  return record;
}

function writeCell(value: unknown, { name, start, end, isLeftAligned, trim }: Column): string {
  const path = [name];
  if (typeof value !== 'string') {
    throw refusal(`expected text, but got ${describeKind(value)}`, 'FIELD_CONVERSION', path);
  }
  const padding = end - start - toCharacters(value, path).length;
  if (padding < 0) {
    throw refusal(`is longer than its column of ${end - start}`, 'FIELD_CONVERSION', path);
  }
  const paddedEdge = isLeftAligned ? value.at(-1) : value.at(0);
  if (trim && paddedEdge === ' ') {
    throw refusal(
      `${isLeftAligned ? 'ends' : 'starts'} with a space, which reading would take off`,
      'FIELD_CONVERSION',
      path,
    );
  }
  return isLeftAligned ? value + ' '.repeat(padding) : ' '.repeat(padding) + value;
}

function write(record: Fields, columns: readonly Column[]): string {
  if (!isObject(record)) throw wrongKind('an object', record);
  let line = '';
  let at = 0;
  for (const column of columns) {
    const gap = ' '.repeat(column.start - at);
    line += gap + writeCell(record[column.name], column);
    at = column.end;
  }
  return line;
}

/**
 * A fixed-width line, and an object of its columns as text. Positions count code points from 0.
 * Nothing is ever cut: a value that is too long is an error, and so is text that no column covers.
 *
 * A combining accent counts as one position; bytes and screen width do not count. `start` and
 * `length` may each be 1,000,000 at most, and columns must not overlap.
 *
 * Reading refuses a line that ends before its last column does. Writing refuses a value with a
 * space that `trim` would take off. Both refuse line breaks and lone surrogates.
 *
 * @example
 * ```ts
 * import { fixedWidth } from 'mapwright/values';
 *
 * const line = fixedWidth({
 *   sku: { start: 0, length: 4 },
 *   qty: { start: 4, length: 3, align: 'right' },
 * });
 * line('A1   12'); // => { sku: 'A1', qty: '12' }
 * line.reverse({ sku: 'B', qty: '7' }); // => 'B     7'
 * ```
 */
export function fixedWidth<Name extends string | number>(
  layout: Readonly<Record<Name, ColumnOptions>>,
): Pair<string, { [Key in Name]: string }> & NeedsAllColumns;
export function fixedWidth(layout: Readonly<Record<string, ColumnOptions>>): unknown {
  const columns = readLayout(layout);
  const width = columns.at(-1)?.end ?? 0;
  return namedPair(
    'fixedWidth',
    (line: string) => read(line, columns, width),
    (record: Fields) => write(record, columns),
  );
}
