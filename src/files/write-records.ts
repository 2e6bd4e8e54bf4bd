import { wrongKind } from '../core/issues.js';
import { atIndex } from '../core/item-fault.js';
import { sourceOf } from '../core/sources.js';
import { pathOf } from './open-input.js';
import { openOutput } from './open-output.js';
import type { Output, WriteOptions } from './options.js';
import { outlineOf } from './read-records.js';

const FLUSH_AT = 64 * 1024;

/**
 * Writes records to a file or a stream, no faster than it takes them, and gives their count. A file is replaced only
 * when the new one is whole. A stream is ended, unless it is standard output or standard error.
 *
 * @example
 * ```ts
 * import { readRecords, writeRecords } from 'mapwright/files';
 *
 * await writeRecords('orders.ndjson', readRecords('orders.csv'));
 * ```
 */
export async function writeRecords(
  output: Output,
  records: Iterable<unknown> | AsyncIterable<unknown>,
  options?: WriteOptions,
): Promise<number> {
  if (typeof records === 'string') throw wrongKind('a list of records', records, 'INVALID_SOURCE');
  const source = sourceOf(records);
  const target = await openOutput(output, options, { isSingle: () => outlineOf(records)?.single ?? false });
  // Whoever reads a stream should not wait on a record while a slow source fills the buffer.
  const flushAt = source.async && pathOf(output) === undefined ? 0 : FLUSH_AT;
  let count = 0;
  const isFullWith = (record: unknown): boolean => {
    try {
      return target.add(record) > flushAt;
    } catch (error) {
      throw atIndex(error, count);
    } finally {
      count++;
    }
  };
  try {
    if (source.async) {
      for await (const record of source.items) if (isFullWith(record)) await target.flush();
    } else {
      for (const record of source.items) if (isFullWith(record)) await target.flush();
    }
    await target.commit();
    return count;
  } catch (error) {
    await target.abort(error);
    throw error;
  }
}
