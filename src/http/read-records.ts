import { refusal } from '../core/issues.js';
import type { Outline, Syntax } from '../formats/format.js';
import { readBatches } from '../formats/read-batches.js';
import { admitRecords, type Input } from '../records/admit-records.js';
import type { Mapping } from '../records/mapping.js';
import type { Batch } from '../records/origin.js';
import type { Exchange } from './exchange.js';

const ADVICE = 'name those that may be absent in ?optional=';

/** Parses a body into batches of records, fitted to a mapping. The first bad record ends them. */
export async function* readRecords(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  syntax: Syntax,
  exchange: Exchange,
  mapping?: Mapping,
): AsyncGenerator<Batch> {
  const { bodySize, depth } = exchange.settings.limits;
  const outline: Outline = { single: false };
  const options = { encoding: exchange.terms.encoding, limits: { recordSize: bodySize, depth } };
  const input: Input = {
    outline,
    batches: readBatches(chunks, syntax, options, outline),
    optional: new URL(exchange.incoming.request.url).searchParams.get('optional')?.split(','),
    refuseHeader: (reasons) =>
      refusal(`${reasons}. Correct the header, or ${ADVICE}`, 'INVALID_SOURCE'),
    refuseRecord(reason, { index = 0 }) {
      const message = `${reason}: send the records themselves, or ${ADVICE}`;
      return refusal(message, 'INVALID_SOURCE', outline.single ? [] : [index]);
    },
    onMissing(error) {
      throw error;
    },
    reject(_origin, error) {
      throw error;
    },
  };
  for await (const batch of admitRecords(input, mapping)) {
    exchange.singleIn = outline.single;
    exchange.inputColumns = outline.columns;
    yield batch;
  }
}

export async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}
