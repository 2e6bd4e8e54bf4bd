import { isConverterError } from '../core/error.js';
import { refusal, spellError } from '../core/issues.js';
import type { Outline, Syntax } from '../formats/format.js';
import { FormatError } from '../formats/format-error.js';
import { type ParsedBatch, readBatches } from '../formats/read-batches.js';
import { admitRecords, type Input } from '../records/admit-records.js';
import type { Mapping } from '../records/mapping.js';
import type { Batch } from '../records/origin.js';
import type { Exchange } from './exchange.js';
import { parseQuery } from './incoming.js';
import { decodeUnlessUtf8, isUtf8 } from './prefer-utf-8.js';
import { Refused } from './problem.js';
import { CLIENT_SPELLING, parseQueryOptions } from './query-options.js';

const ADVICE = 'name those that may be absent in ?optional=';

/** Parses a body into batches of records, fitted to a mapping. The first bad record ends them. */
export async function* readRecords(
  body: Uint8Array | AsyncIterable<Uint8Array>,
  syntax: Syntax,
  exchange: Exchange,
  mapping?: Mapping,
): AsyncGenerator<Batch> {
  const { bodySize, depth } = exchange.settings.limits;
  const outline: Outline = { single: false };
  const query = parseQuery(exchange.incoming);
  const { chunks, encoding } = settleEncoding(body, exchange);
  const options = {
    ...(!exchange.terms.hasHeader && { header: false }),
    // Without a mapping, the body is the envelope of `/v1/execute`, whose form is fixed.
    ...(mapping && parseQueryOptions(query)),
    encoding,
    limits: { recordSize: bodySize, depth },
  };
  const input: Input = {
    outline,
    batches: refuseBadOptions(readBatches(chunks, syntax, options, outline)),
    optional: query.get('optional')?.split(','),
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
    exchange.inputNames = outline.names;
    yield batch;
  }
}

function settleEncoding(
  body: Uint8Array | AsyncIterable<Uint8Array>,
  { terms, settings }: Exchange,
): { chunks: AsyncIterable<unknown> | Iterable<unknown>; encoding: string | undefined } {
  const { encoding, prefersUtf8 } = terms;
  if (!(Symbol.asyncIterator in body)) {
    return { chunks: [body], encoding: prefersUtf8 && isUtf8(body) ? 'utf-8' : encoding };
  }
  if (!prefersUtf8 || encoding === undefined) return { chunks: body, encoding };
  return { chunks: decodeUnlessUtf8(body, encoding, settings.limits.bodySize), encoding: 'utf-8' };
}

/** A reader's options come from the query, so an error in them is the client's. */
async function* refuseBadOptions(batches: AsyncIterable<ParsedBatch>): AsyncGenerator<ParsedBatch> {
  try {
    yield* batches;
  } catch (error) {
    const isBadOption =
      isConverterError(error) && !(error instanceof FormatError) && error.type === 'INVALID_FIELD';
    throw isBadOption ? new Refused(400, spellError(error, CLIENT_SPELLING)) : error;
  }
}

export async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}
