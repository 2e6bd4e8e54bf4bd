import { isConverterError } from '../../core/error.js';
import { isObject, isThenable } from '../../core/objects.js';
import { type OwnStep, shapeOf } from '../../core/shape.js';
import { sourceOf } from '../../core/sources.js';
import { stageOf } from '../../engine/loop/stage.js';
import { partsOf, takesStream } from '../../iterate/takes-stream.js';
import { messageOf } from '../errors.js';
import { applySequence } from './apply-sequence.js';
import type { Flow } from './flow.js';
import type { Load, Loads, Origin } from './origin.js';

/** Runs a mapping over records: a sequence of steps over all of them, and anything else on each. */
export function applyMapping(step: OwnStep | undefined, loads: AsyncGenerator<Load>, flow: Flow): Loads {
  if (!step) return loads;
  return takesStream(step) ? applySequence(partsOf(step), loads, flow) : applyToEach(step, loads, flow);
}

async function* applyToEach(step: OwnStep, loads: AsyncGenerator<Load>, flow: Flow): AsyncGenerator<Load> {
  const { ledger, ctx } = flow;
  const convert = flow.adapt(step);
  const parts = partsOf(step);
  // A sequence such as a converter and then `map` gives the items of one record, and gives them lazily.
  const endsInStep = !!stageOf(parts.at(-1)) && !stageOf(parts.at(-1))?.fold;
  let untried = !shapeOf(parts[0]);
  for await (const load of loads) {
    const items: unknown[] = [];
    const origins: Origin[] = [];
    for (let at = 0; at < load.items.length; at++) {
      const origin = load.origins[at] as Origin;
      try {
        let result = convert(load.items[at], ctx);
        if (isThenable(result)) result = await result;
        if (endsInStep) {
          for await (const item of result as AsyncIterable<unknown>) {
            items.push(item);
            origins.push(origin);
          }
        } else {
          items.push(result);
          origins.push(origin);
        }
      } catch (thrown) {
        if (untried && askedForStream(thrown, load.items[at]))
          return yield* applySequence(parts, resumed(load, loads), flow);
        ledger.reject(origin, thrown);
      }
      untried = false;
    }
    yield { items, origins };
  }
}

/** `mapAsync` looks like any function, until it turns down a record for not being a source of items. */
function askedForStream(thrown: unknown, record: unknown): boolean {
  try {
    sourceOf(record);
    return false;
  } catch (refusal) {
    return isObject(record) && isConverterError(thrown) && thrown.message === messageOf(refusal);
  }
}

async function* resumed(first: Load, rest: AsyncGenerator<Load>): AsyncGenerator<Load> {
  yield first;
  yield* rest;
}
