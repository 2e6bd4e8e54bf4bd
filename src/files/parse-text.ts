import { wrongKind } from '../core/issues.js';
import {
  type Format,
  type InputFormat,
  type Outline,
  type ParseOptions,
  Unreadable,
} from '../formats/format.js';
import { warnOfIgnoredReadOptions } from '../formats/ignored-options.js';
import { resolveLimits } from '../formats/limits.js';
import { withoutMark } from '../formats/read-batches.js';
import { keepColumns, keepNamespace } from './outlines.js';
import { requireSyntax } from './require-syntax.js';

/**
 * Reads text in a format. It gives the list of records, or the one object if that is the whole
 * document.
 *
 * @example
 * ```ts
 * import { parseText } from 'mapwright/files';
 *
 * parseText('sku,zip\n1e3,00420\n', 'csv'); // => [{ sku: '1e3', zip: '00420' }]
 * ```
 */
export function parseText(text: string, format: InputFormat, options?: ParseOptions): unknown;
// `Parameters<typeof parseText>` sees the last signature, which keeps to `Format`.
export function parseText(text: string, format: Format, options?: ParseOptions): unknown;
export function parseText(text: string, format: InputFormat, options: ParseOptions = {}): unknown {
  if (typeof text !== 'string') throw wrongKind('text', text, 'INVALID_SOURCE');
  const records: unknown[] = [];
  const outline: Outline = { single: false };
  const add = (record: unknown): void => {
    if (record instanceof Unreadable) throw record.error;
    records.push(record);
  };
  const parser = requireSyntax(format).parser(options, resolveLimits(options.limits), {
    outline,
    add,
  });
  warnOfIgnoredReadOptions(format, options);
  parser.push(withoutMark(text));
  parser.end();
  if (outline.columns) keepColumns(records, outline.columns);
  keepNamespace(records, outline);
  return outline.single ? records[0] : records;
}
