import { isConverterError } from '../core/error.js';
import { addIndex } from '../core/item-error.js';
import { LOOK_AHEAD } from '../formats/csv/options.js';
import type { Format, FormatOptions, Writer } from '../formats/format.js';
import { isTable, warnOfIgnoredWriteOptions } from '../formats/ignored-options.js';
import { findNames, findOutline } from './outlines.js';
import { requireSyntax } from './require-syntax.js';

/**
 * Writes a list of records, or one object, as text in a format.
 *
 * @example
 * ```ts
 * import { formatText } from 'mapwright/files';
 *
 * formatText([{ id: 1 }, { id: 2 }], 'ndjson'); // => '{"id":1}\n{"id":2}\n'
 * ```
 */
export function formatText(
  value: unknown,
  format: Format,
  options: Omit<FormatOptions, 'single'> = {},
): string {
  const syntax = requireSyntax(format);
  const outline = findOutline(value, Array.isArray(value) ? value[0] : undefined);
  const hints = { inputColumns: outline?.columns, sourceNames: outline?.names, findNames };
  const createWriter = (lookAhead: number): Writer =>
    syntax.writer({ ...options, ...hints, single: !Array.isArray(value), lookAhead });
  warnOfIgnoredWriteOptions(format, options);
  if (!Array.isArray(value)) {
    const writer = createWriter(1);
    return writer.write(value) + writer.end();
  }
  try {
    return writeAll(value, createWriter(LOOK_AHEAD));
  } catch (error) {
    // To hold every row back is slow, so it is done only if the first ones may lack a column.
    const mayLackColumn = isTable(format) && !options.columns && isConverterError(error);
    if (!mayLackColumn) throw error;
    return writeAll(value, createWriter(Number.POSITIVE_INFINITY));
  }
}

function writeAll(records: readonly unknown[], writer: Writer): string {
  let text = '';
  for (const [index, record] of records.entries()) {
    try {
      text += writer.write(record);
    } catch (error) {
      throw addIndex(error, index);
    }
  }
  return text + writer.end();
}
