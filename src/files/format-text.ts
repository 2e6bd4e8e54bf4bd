import { addIndex } from '../core/item-error.js';
import type { Format, FormatOptions } from '../formats/format.js';
import { warnOfIgnoredWriteOptions } from '../formats/ignored-options.js';
import { findOutline } from './outlines.js';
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
  const writer = requireSyntax(format).writer({
    ...options,
    single: !Array.isArray(value),
    lookAhead: Array.isArray(value) ? Number.POSITIVE_INFINITY : 1,
    inputColumns: findOutline(value)?.columns,
  });
  warnOfIgnoredWriteOptions(format, options);
  if (!Array.isArray(value)) return writer.write(value) + writer.end();
  let text = '';
  for (const [index, record] of value.entries()) {
    try {
      text += writer.write(record);
    } catch (error) {
      throw addIndex(error, index);
    }
  }
  return text + writer.end();
}
