import { isMap } from '../core/brands.js';
import { type Issue, isConverterError } from '../core/error.js';
import { issuesAt } from '../core/issues.js';
import { isMany } from '../core/many.js';
import { isObject, isThenable } from '../core/objects.js';
import { rethrowClock, wasRethrown } from '../core/rethrow.js';
import type { Exchange } from './exchange.js';
import { unprocessable } from './problem-of.js';
import type { Batches } from './read-records.js';
import type { Served } from './served.js';

type Results = AsyncGenerator<readonly unknown[]>;

/** Runs a mapping over the records of a body, given as an array or, as they arrive, in batches. */
export function resultsOf(served: Served, records: unknown[] | Results, exchange: Exchange): Results {
  return served.takesStream ? ofAll(served, records, exchange) : ofEach(served, records, exchange);
}

/** After a fault, the rest of the batch is tried only for its issues. */
async function* ofEach(served: Served, records: unknown[] | Results, exchange: Exchange): Results {
  const { ctx, settings } = exchange;
  const issues: Issue[] = [];
  let index = 0;
  for await (const batch of Array.isArray(records) ? [records] : records) {
    let results: unknown[] = [];
    for (const record of batch) {
      if (issues.length >= settings.limits.issues) throw unprocessable(issues, settings, true);
      let waited = false;
      const since = rethrowClock.now;
      try {
        let result = served.convert(record, ctx);
        waited = isThenable(result);
        if (waited) result = await result;
        exchange.singleOut = exchange.singleIn && !isMany(result) && !served.givesItems;
        if (served.givesItems) {
          for await (const item of result as AsyncIterable<unknown>) if (!issues.length) add(results, item);
        } else if (!issues.length) add(results, result);
      } catch (thrown) {
        if (!isConverterError(thrown) || wasRethrown(thrown, since)) throw thrown;
        const place = exchange.singleIn ? [] : [index];
        for (const issue of issuesAt(thrown, 'FIELD_CONVERSION', place, place)) issues.push(issue);
      }
      index++;
      if (!waited) continue;
      // The next record may be slow too, so what is ready goes out now.
      exchange.assertWanted();
      yield results;
      results = [];
    }
    yield results;
    if (issues.length) throw unprocessable(issues, settings);
  }
}

async function* ofAll(served: Served, records: unknown[] | Results, exchange: Exchange): Results {
  const source = Array.isArray(records) ? watched(records, exchange) : flattened(records, exchange);
  const value = await served.convert(source, exchange.ctx);
  if (isObject(value) && Symbol.asyncIterator in value) {
    for await (const item of value as unknown as AsyncIterable<unknown>) {
      exchange.assertWanted();
      yield add([], item);
    }
  } else if (isObject(value) && Symbol.iterator in value && !isMap(value)) {
    let results: unknown[] = [];
    for (const item of value as unknown as Iterable<unknown>) {
      if (add(results, item).length < 1000) continue;
      yield results;
      results = [];
    }
    yield results;
  } else if (value !== undefined || exchange.terms.to === 'json' || exchange.terms.to === 'yaml') {
    // A reducer that found nothing gives `null` where the format has one, and elsewhere no record.
    exchange.singleOut = true;
    yield [isMap(value) ? Object.fromEntries(value) : (value ?? null)];
  }
}

function add(results: unknown[], result: unknown): unknown[] {
  if (!isMany(result)) results.push(result);
  else for (const item of result) results.push(item);
  return results;
}

/** It stays an array, for a function that needs one, and stops a step that reads it slowly once the client has gone. */
function watched(records: unknown[], exchange: Exchange): unknown[] {
  return Object.defineProperty(records, Symbol.iterator, {
    *value() {
      for (const record of records.values()) {
        exchange.assertWanted();
        yield record;
      }
    },
  });
}

async function* flattened(batches: Batches, exchange: Exchange): AsyncGenerator<unknown> {
  for await (const batch of batches) {
    for (const record of batch) {
      exchange.assertWanted();
      yield record;
    }
  }
}
