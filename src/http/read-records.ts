import { type Outline, type Syntax, Unreadable } from '../formats/format.js';
import { readBatches } from '../formats/read-batches.js';
import type { Exchange } from './exchange.js';
import { type Fitter, recordFitter } from './record-fitter.js';
import type { Served } from './served.js';

export type Batches = AsyncIterable<readonly unknown[]> | Iterable<readonly unknown[]>;

/** Parses a body into batches of records, fitted to `served`. The records before one that is refused are given first. */
export async function* readRecords(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  syntax: Syntax,
  exchange: Exchange,
  served?: Served,
): AsyncGenerator<readonly unknown[]> {
  const { bodySize, depth } = exchange.settings.limits;
  const outline: Outline = { single: false };
  const options = { encoding: exchange.terms.encoding, limits: { recordSize: bodySize, depth } };
  let fitRecord: Fitter | undefined;
  let index = 0;
  for await (const { records } of readBatches(chunks, syntax, options, outline)) {
    exchange.singleIn = outline.single;
    if (served && index === 0) fitRecord = recordFitter(served, outline, exchange);
    const good: unknown[] = [];
    try {
      for (const record of records) {
        if (record instanceof Unreadable) throw record.error;
        good.push(fitRecord ? fitRecord(record, index) : record);
        index++;
      }
    } finally {
      yield good;
    }
  }
}

export async function collect(batches: Batches): Promise<unknown[]> {
  const all: unknown[] = [];
  for await (const batch of batches) for (const item of batch) all.push(item);
  return all;
}
