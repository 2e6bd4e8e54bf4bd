import { isMany } from '../core/many.js';
import { isPlainObject, isThenable } from '../core/objects.js';
import { type BytesDecoder, createDecoder } from '../core/text-encoding.js';
import { readValue } from '../formats/json/read-value.js';
import { stringify } from '../formats/json/stringify.js';
import { loadSyntax } from '../formats/load-syntax.js';
import type { Exchange } from './exchange.js';
import { bodyChunks, declaredLength, readBody } from './read-body.js';
import { collect, readRecords } from './read-records.js';
import type { Reply } from './reply.js';
import { resultsOf } from './results-of.js';
import type { Served } from './served.js';
import { streamedReply } from './streamed-reply.js';
import { wholeReply } from './whole-reply.js';

/** A body that declares no more bytes than this gains nothing from streaming, and would lose its status to it. */
const SMALL = 64 * 1024;

let utf8: BytesDecoder | undefined;

/** Converts the body of a request. */
export async function convertRequest(served: Served, exchange: Exchange): Promise<Reply> {
  const { incoming, terms } = exchange;
  const { bodySize, streamSize, depth } = exchange.settings.limits;
  const { from, to } = terms;
  if ((from === 'ndjson' || from === 'csv' || from === 'tsv') && !served.needsArray) {
    if (!(declaredLength(incoming) <= Math.min(SMALL, bodySize, streamSize))) {
      const records = readRecords(bodyChunks(exchange, streamSize), await loadSyntax(from), exchange, served);
      return streamedReply(resultsOf(served, records, exchange), exchange);
    }
  }
  const bytes = await readBody(exchange);
  const isPlainJson = from === 'json' && to === 'json' && terms.encoding === 'utf-8';
  const record = isPlainJson && !served.takesStream && !served.givesItems && objectIn(bytes, depth);
  if (record && !served.isStranger(record)) {
    // The commonest request needs no parser, no batches and no writer.
    let result = served.convert(record, exchange.ctx);
    if (isThenable(result)) result = await result;
    return { status: 200, headers: terms.headers, body: stringify(isMany(result) ? [...result] : result) };
  }
  const records = await collect(readRecords([bytes], await loadSyntax(from), exchange, served));
  return wholeReply(resultsOf(served, records, exchange), exchange);
}

/** The JSON object that the bytes hold. Anything else is left to the parser, which can say where a fault is. */
function objectIn(bytes: Uint8Array, depth: number): object | undefined {
  if (bytes[0] !== 0x7b) return undefined;
  utf8 ??= createDecoder('utf-8', { fatal: true });
  try {
    const value = readValue(utf8.decode(bytes), depth);
    return isPlainObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
