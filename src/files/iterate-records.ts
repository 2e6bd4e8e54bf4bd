import { closeAndThrow } from '../core/cursor.js';
import { Unreadable } from '../formats/format.js';
import type { ParsedBatch } from '../formats/read-batches.js';
import type { OnBadRecord } from './options.js';

type Next = IteratorResult<unknown, undefined>;

function stopReading(error: Error): never {
  throw error;
}

/**
 * Gives the records of batches one by one. It costs one promise a record, where an async generator
 * costs three.
 */
export function iterateRecords(
  batches: AsyncGenerator<ParsedBatch>,
  onBadRecord: OnBadRecord = stopReading,
): AsyncIterableIterator<unknown> {
  let records: unknown[] = [];
  let index = 0;
  /** Calls that have to wait are answered in the order in which they came. */
  let waiting = 0;
  let last: Promise<unknown> = Promise.resolve();

  const inTurn = (work: () => Promise<Next>): Promise<Next> => {
    waiting++;
    const result = last.then(work).finally(() => waiting--);
    last = result.catch(() => undefined);
    return result;
  };

  const close = async (): Promise<Next> => {
    records = [];
    await batches.return(undefined);
    return { done: true, value: undefined };
  };

  const pull = async (): Promise<Next> => {
    for (;;) {
      while (index >= records.length) {
        const { done, value } = await batches.next();
        if (done) return { done, value: undefined };
        records = value.records;
        index = 0;
      }
      const value = records[index++];
      if (!(value instanceof Unreadable)) return { done: false, value };
      try {
        await onBadRecord(value.error, value.text);
      } catch (error) {
        await closeAndThrow(close, error);
      }
    }
  };

  const iterator: AsyncIterableIterator<unknown> = {
    next() {
      if (waiting || index >= records.length || records[index] instanceof Unreadable)
        return inTurn(pull);
      return Promise.resolve({ done: false, value: records[index++] });
    },
    return: (value) => inTurn(close).then(() => ({ done: true, value })),
    throw: (error) => closeAndThrow(() => inTurn(close), error),
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}
