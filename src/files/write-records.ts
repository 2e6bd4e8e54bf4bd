import { wrongKind } from '../core/issues.js';
import { addIndex } from '../core/item-error.js';
import { type OpenSource, openSource } from '../core/sources.js';
import { pathOf } from './open-input.js';
import { openOutput } from './open-output.js';
import type { Output, WriteOptions } from './options.js';
import { findOutline, isAtHand } from './outlines.js';
import { Pacer } from './pacer.js';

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
  const source = subscribe(openSource(records));
  const target = await openOutput(output, options, {
    outline: (firstRecord) => findOutline(records, firstRecord),
    mayHoldBack: isAtHand(records),
  });
  const pacer = new Pacer(target.flush);
  const isStream = pathOf(output) === undefined;
  let count = 0;
  const isFullWith = (record: unknown): boolean => {
    try {
      return target.add(record) > FLUSH_AT || pacer.failed;
    } catch (error) {
      throw addIndex(error, count);
    } finally {
      count++;
    }
  };
  try {
    if (source.async) {
      for await (const record of source.items) {
        if (isFullWith(record)) await pacer.flush();
        else if (isStream) pacer.flushSoon();
      }
    } else {
      for (const record of source.items) if (isFullWith(record)) await pacer.flush();
    }
    await pacer.settle();
    await target.commit();
    return count;
  } catch (error) {
    // A stream that is stuck must not hold back the error.
    void pacer.settle();
    await target.abort(error);
    throw error;
  }
}

/**
 * An event emitter, such as a `readline` interface, does not wait to be pulled. Its iterator is
 * taken at once, or what it emits while the output opens would be lost.
 */
function subscribe(source: OpenSource): OpenSource {
  if (!source.async || !('on' in source.items)) return source;
  const iterator = source.items[Symbol.asyncIterator]();
  return { async: true, items: { [Symbol.asyncIterator]: () => iterator } };
}
