import { isMany } from '../core/many.js';
import { readValue } from '../formats/json/read-value.js';
import { stringify } from '../formats/json/stringify.js';
import { loadSyntax } from '../formats/load-syntax.js';
import { askedForStream } from '../records/guess.js';
import { isPlainObject, isThenable } from '../util/objects.js';
import { type BytesDecoder, createDecoder } from '../util/text-encoding.js';
import { convertRecords } from './convert-records.js';
import type { Exchange } from './exchange.js';
import { parseQuery } from './incoming.js';
import { declaredLength, readBody, readBodyChunks } from './read-body.js';
import { collect, readRecords } from './read-records.js';
import type { Reply } from './reply.js';
import type { Served } from './served.js';
import { streamedReply } from './streamed-reply.js';
import { wholeReply } from './whole-reply.js';

/**
 * A body that declares no more bytes than this gains nothing from streaming, and would lose its
 * status to it.
 */
const MAX_UNSTREAMED_BYTES = 64 * 1024;

let utf8: BytesDecoder | undefined;

/** Converts the body of a request: as a stream, as one object, or whole. */
export async function convertRequest(served: Served, exchange: Exchange): Promise<Reply> {
  const { mapping } = served;
  const { from } = exchange.terms;
  if (isStreamed(exchange) && !mapping.needsArray) {
    const chunks = readBodyChunks(exchange, exchange.settings.limits.streamSize);
    const records = readRecords(chunks, await loadSyntax(from), exchange, mapping);
    return streamedReply(convertRecords(served, records, exchange), exchange);
  }

  const bytes = await readBody(exchange);
  const record = findLoneObject(bytes, served, exchange);
  if (record) {
    // The commonest request needs no parser, no batches and no writer.
    try {
      let result = served.convert(record, exchange);
      if (isThenable(result)) result = await result;
      const body = stringify(isMany(result) ? [...result] : result);
      return { status: 200, headers: exchange.terms.headers, body };
    } catch (thrown) {
      if (!askedForStream(thrown, record)) throw thrown;
    }
  }

  const records = await collect(readRecords(bytes, await loadSyntax(from), exchange, mapping));
  return wholeReply(convertRecords(served, records, exchange), exchange);
}

function isStreamed({ incoming, terms, settings }: Exchange): boolean {
  const { bodySize, streamSize } = settings.limits;
  const hasLines = terms.from === 'ndjson' || terms.from === 'csv' || terms.from === 'tsv';
  return (
    hasLines && !(declaredLength(incoming) <= Math.min(MAX_UNSTREAMED_BYTES, bodySize, streamSize))
  );
}

/** The one JSON object of a body, if it goes to a mapping of one record and comes back as JSON. */
function findLoneObject(
  bytes: Uint8Array,
  served: Served,
  { incoming, terms, settings }: Exchange,
): object | undefined {
  if (incoming.hasQuery && parseQuery(incoming).has('select')) return undefined;
  const mayBeUtf8 = terms.encoding === 'utf-8' || terms.prefersUtf8;
  const isPlainJson = terms.from === 'json' && terms.to === 'json' && mayBeUtf8;
  if (!isPlainJson || served.mapping.takesStream || served.mapping.givesItems) return undefined;
  const record = parseObject(bytes, settings.limits.depth);
  return record && !served.isMisfit(record) ? record : undefined;
}

/**
 * The JSON object that the bytes hold. Anything else is left to the parser, which can say where an
 * error is.
 */
function parseObject(bytes: Uint8Array, depth: number): object | undefined {
  if (bytes[0] !== 0x7b) return undefined;
  utf8 ??= createDecoder('utf-8', { fatal: true });
  try {
    const value = readValue(utf8.decode(bytes), depth);
    return isPlainObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
