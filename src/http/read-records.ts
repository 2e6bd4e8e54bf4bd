import { type Outline, type Syntax, Unreadable } from '../formats/format.js';
import { readBatches } from '../formats/read-batches.js';
import type { Exchange } from './exchange.js';

export type Batches = AsyncIterable<readonly unknown[]> | Iterable<readonly unknown[]>;

/** Parses a body into batches of records. The records before one that cannot be read are given first. */
export async function* readRecords(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  syntax: Syntax,
  exchange: Exchange,
): AsyncGenerator<readonly unknown[]> {
  const { bodySize, depth } = exchange.settings.limits;
  const outline: Outline = { single: false };
  const options = { encoding: exchange.terms.encoding, limits: { recordSize: bodySize, depth } };
  for await (const { records } of readBatches(chunks, syntax, options, outline)) {
    exchange.singleIn = outline.single;
    const bad = records.findIndex((record) => record instanceof Unreadable);
    yield bad < 0 ? records : records.slice(0, bad);
    if (bad >= 0) throw (records[bad] as Unreadable).error;
  }
}

export async function collect(batches: Batches): Promise<unknown[]> {
  const all: unknown[] = [];
  for await (const batch of batches) for (const item of batch) all.push(item);
  return all;
}
