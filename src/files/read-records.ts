import { assertType } from '../core/issues.js';
import { OUTLINE, READS_FILE } from '../core/marks.js';
import type { ParsedBatch } from '../formats/read-batches.js';
import { iterateRecords } from './iterate-records.js';
import { openInput, pathOf } from './open-input.js';
import type { Input, InputOptions, ReadOptions } from './options.js';
import { keepNamespace } from './outlines.js';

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
  const onBadRecord = options?.onBadRecord;
  if (onBadRecord !== undefined) assertType(onBadRecord, 'function', 'the option onBadRecord');
  const { outline, batches } = openInput(input, options);
  async function* read(): AsyncGenerator<ParsedBatch> {
    for await (const batch of batches()) {
      keepNamespace(batch.records, outline);
      yield batch;
    }
  }
  const records = {
    [OUTLINE]: outline,
    [READS_FILE]: pathOf(input) !== undefined,
    [Symbol.asyncIterator]: () => iterateRecords(read(), onBadRecord),
  };
  return records;
}
