import type { Outline } from '../formats/format.js';
import { iterateRecords } from './iterate-records.js';
import { openInput } from './open-input.js';
import type { Input, InputOptions, ReadOptions } from './options.js';

const OUTLINE = /* @__PURE__ */ Symbol.for('mapwright.outline');

/**
 * Gives the records of a file or a stream, one by one. Nothing is read before the first pull.
 *
 * @example
 * ```ts
 * import { readRecords } from 'mapwright/files';
 *
 * for await (const order of readRecords('orders.json.gz', { select: 'data.items' })) console.log(order);
 * ```
 */
export function readRecords(input: Input, options?: InputOptions): AsyncIterable<unknown>;
// `Parameters<typeof readRecords>` sees the last signature, which keeps to `Format`.
export function readRecords(input: Input, options?: ReadOptions): AsyncIterable<unknown>;
export function readRecords(input: Input, options?: InputOptions): AsyncIterable<unknown> {
  const { outline, batches } = openInput(input, options);
  const records = { [OUTLINE]: outline, [Symbol.asyncIterator]: () => iterateRecords(batches()) };
  return records;
}

/** What is known of the document behind some records, if they come straight from `readRecords`. */
export function outlineOf(records: unknown): Outline | undefined {
  return (records as { [OUTLINE]?: Outline } | undefined)?.[OUTLINE];
}
