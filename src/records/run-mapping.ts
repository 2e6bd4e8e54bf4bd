import { getShape } from '../core/shape.js';
import { isThenable } from '../util/objects.js';
import { askedForStream } from './guess.js';
import { type Host, wrapCallback } from './host.js';
import type { Mapping } from './mapping.js';
import type { Batch, Batches, Origin } from './origin.js';
import { runSequence } from './run-sequence.js';

/**
 * Runs a mapping over records: a sequence of operators over all of them, and anything else on each.
 * What the records before an error became is given before that error is thrown.
 */
export function runMapping(mapping: Mapping, batches: Batches, host: Host): AsyncIterable<Batch> {
  if (mapping.takesStream) return runSequence(mapping.parts, batches, host);
  return runOnEach(mapping, batches, host);
}

async function* runOnEach(mapping: Mapping, batches: Batches, host: Host): AsyncGenerator<Batch> {
  const { step, parts, givesItems } = mapping;
  const convert = wrapCallback(host, step);
  const form = givesItems ? undefined : 'results';
  const remaining = iterate(batches);
  let mayWantStream = !getShape(parts[0]);

  for await (const batch of remaining) {
    let results: Batch = { items: [], origins: [], form };
    try {
      for (let at = 0; at < batch.items.length; at++) {
        const record = batch.items[at];
        const origin = batch.origins[at] as Origin;
        let hasWaited = false;
        try {
          let result = convert(record, host.ctx);
          hasWaited = isThenable(result);
          if (hasWaited) result = await result;
          if (!givesItems) add(results, result, origin);
          else
            for await (const item of result as AsyncIterable<unknown>) add(results, item, origin);
        } catch (thrown) {
          if (mayWantStream && askedForStream(thrown, record)) {
            const fromStart = Array.isArray(batches) ? batches : prepend(batch, remaining);
            return yield* runSequence(parts, fromStart, host);
          }
          host.reject(origin, thrown);
        }
        mayWantStream = false;
        if (!hasWaited || !host.isEager) continue;
        host.checkpoint?.();
        const ready = results;
        results = { items: [], origins: [], form };
        yield ready;
      }
    } catch (stop) {
      yield results;
      throw stop;
    }
    yield results;
  }
}

function add({ items, origins }: Batch, item: unknown, origin: Origin): void {
  items.push(item);
  origins.push(origin);
}

async function* iterate(batches: Batches): AsyncGenerator<Batch> {
  yield* batches;
}

async function* prepend(first: Batch, rest: AsyncIterable<Batch>): AsyncGenerator<Batch> {
  yield first;
  yield* rest;
}
