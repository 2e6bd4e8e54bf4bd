import { isConverterError } from '../core/error.js';
import { createError, definitionError, placeIssues } from '../core/issues.js';
import { assertCount } from '../core/item-error.js';
import type { OwnStep } from '../core/shape.js';
import { stringify } from '../formats/json/stringify.js';
import { loadSyntax } from '../formats/load-syntax.js';
import { Origin } from '../records/origin.js';
import { isObject, isPlainObject } from '../util/objects.js';
import { convertRecords } from './convert-records.js';
import type { Exchange } from './exchange.js';
import type { ExecuteOptions } from './options.js';
import { Refused } from './problem.js';
import { readBody } from './read-body.js';
import { collect, readRecords } from './read-records.js';
import type { Reply } from './reply.js';
import { type Served, serveStep } from './served.js';
import { wholeReply } from './whole-reply.js';

/** Makes the route that runs a stored mapping on the data that comes with it. */
export function createExecutor(
  options: true | ExecuteOptions,
): (exchange: Exchange) => Promise<Reply> {
  if (options !== true && !isObject(options as unknown)) {
    throw definitionError('execute must be true, false or an object');
  }
  const { functions = {}, cacheSize = 100 }: ExecuteOptions = options === true ? {} : options;
  assertCount(cacheSize, 'execute.cacheSize', 0);
  /** By the text of the mapping, with the one used longest ago first. */
  const cache = new Map<string, Served>();

  async function load(mapping: object): Promise<Served> {
    const { loadStored } = await import('../stored/load-stored.js');
    try {
      return serveStep((await loadStored(mapping, { functions })) as OwnStep);
    } catch (thrown) {
      if (!isConverterError(thrown)) throw thrown;
      throw createError(placeIssues(thrown, thrown.type, ['mapping'], ['mapping']));
    }
  }

  return async (exchange) => {
    const { mapping, data } = await readEnvelope(exchange);
    const key = stringify(mapping);
    assertAffordable(key.length, data, exchange.settings.limits.bodySize);
    const served = cache.get(key) ?? (await load(mapping));
    cache.delete(key);
    cache.set(key, served);
    if (cache.size > cacheSize) cache.delete(cache.keys().next().value as string);
    exchange.singleIn = !Array.isArray(data);
    const items: unknown[] = Array.isArray(data) ? data : [data];
    const origins = items.map((record, index) => new Origin(record, undefined, undefined, index));
    return wholeReply(convertRecords(served, [{ items, origins }], exchange), exchange);
  };
}

async function readEnvelope(exchange: Exchange): Promise<{ mapping: object; data: unknown }> {
  if (exchange.terms.from !== 'json') {
    throw new Refused(415, 'Content-Type must be application/json');
  }
  const bytes = await readBody(exchange);
  const [batch] = await collect(readRecords(bytes, await loadSyntax('json'), exchange));
  const body = batch?.items[0];
  const isOneObject = exchange.singleIn && isPlainObject(body);
  if (!isOneObject || !isObject(body.mapping) || !Object.hasOwn(body, 'data')) {
    throw new Refused(
      400,
      'the body must be an object with a stored mapping as mapping, and its input as data',
    );
  }
  if (Object.keys(body).length > 2) {
    throw new Refused(400, 'the body takes no other keys than mapping and data');
  }
  return { mapping: body.mapping, data: body.data };
}

/** How many times the body limit a mapping's length times its data's weight may be. */
const FACTOR = 128;
/** A rule takes about this many characters to write, and can copy a value whole. */
const RULE_LENGTH = 32;

/** Every rule may run on every item, so a small request could otherwise ask for gigabytes. */
function assertAffordable(mappingLength: number, data: unknown, bodySize: number): void {
  if (mappingLength * measureData(data) > FACTOR * bodySize) {
    throw new Refused(
      413,
      'the mapping and the data are too large together: send fewer records at a time',
    );
  }
}

/**
 * One for each item of an array, and a share for each character. The parser has bounded the depth.
 */
function measureData(value: unknown): number {
  if (!isObject(value)) return String(value).length / RULE_LENGTH;
  const isList = Array.isArray(value);
  let weight = 0;
  for (const key of Object.keys(value)) {
    weight += (isList ? 1 : key.length / RULE_LENGTH) + measureData(value[key]);
  }
  return weight;
}
