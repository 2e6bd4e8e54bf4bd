import { isMap, isTypeError } from '../../core/brands.js';
import { isObject } from '../../core/objects.js';
import type { OwnStep } from '../../core/shape.js';
import { type Fold, type Stage, stageOf } from '../../engine/loop/stage.js';
import { asyncStageOf } from '../../iterate/async/async-stage.js';
import { tagOf } from '../../iterate/takes-stream.js';
import { applyAsync } from './apply-async.js';
import { applyStages } from './apply-stages.js';
import type { Flow } from './flow.js';
import { type Load, type Loads, Origin } from './origin.js';
import { Pool } from './pool.js';

const OPAQUE = 'it happened inside a part that reads the whole stream';

/** Runs the parts of a sequence over all the records. Steps stream, and a reducer or a function is followed by a `Pool`. */
export async function* applySequence(
  parts: readonly OwnStep[],
  loads: Loads,
  flow: Flow,
  isFirst = true,
): AsyncGenerator<Load> {
  const { ledger, ctx } = flow;
  const stages: Stage[] = [];
  for (let stage = stageOf(parts[0]); stage; stage = stage.fold ? undefined : stageOf(parts[stages.length]))
    stages.push(stage);
  const stepped = stages.length ? applyStages(stages, loads, flow, isFirst) : loads;
  const fold = stages.at(-1)?.fold;
  const rest = parts.slice(stages.length);
  if (!fold && !rest.length) return yield* stepped;
  const awaited = fold ? undefined : asyncStageOf(rest[0]);
  if (awaited) return yield* applySequence(rest.slice(1), applyAsync(awaited, stepped, flow), flow, false);

  const pool = new Pool();
  let next: Loads;
  try {
    let value = fold ? await folded(fold, stepped, pool, flow) : await fed(rest.shift() as OwnStep, stepped, pool, ctx);
    while (rest.length && !stageOf(rest[0])) value = await (rest.shift() as OwnStep)(value, ctx);
    const isList = isObject(value) && (Symbol.asyncIterator in value || Symbol.iterator in value);
    if (rest.length || (isList && !isMap(value))) next = itemsOf(value, pool, flow);
    else {
      ledger.single = true;
      const item = isMap(value) ? Object.fromEntries(value) : value;
      next =
        value === undefined
          ? []
          : [{ items: [item], origins: [(!Array.isArray(item) && pool.trace(item)) || pool.rest()] }];
    }
  } catch (thrown) {
    throw ledger.unskippable(new Origin(), thrown, OPAQUE);
  }
  yield* applySequence(rest, next, flow, false);
}

async function folded(
  { start, step, finish }: Fold,
  loads: Loads,
  pool: Pool,
  { ledger, ctx }: Flow,
): Promise<unknown> {
  let total = start();
  let index = 0;
  for await (const { items, origins } of loads) {
    for (const [at, origin] of origins.entries()) {
      if (origin.fate === 'rejected') continue;
      try {
        total = step(total, items[at], ctx, index++);
        pool.enter(items[at], origin);
      } catch (thrown) {
        ledger.reject(origin, thrown);
      }
    }
  }
  return finish ? finish(total) : total;
}

/** Calls a function of the whole stream. One that cannot read an async source is given an array. */
async function fed(part: OwnStep, loads: Loads, pool: Pool, ctx: unknown): Promise<unknown> {
  let started = false;
  async function* entering(): AsyncGenerator<unknown> {
    started = true;
    for await (const { items, origins } of loads) {
      for (const [at, origin] of origins.entries()) {
        if (origin.fate === 'rejected') continue;
        pool.enter(items[at], origin);
        yield items[at];
      }
    }
  }
  // A plain function is tried on a bare iterable, so that anything it asks of an array fails at once.
  const source = entering();
  const stream = new Proxy(
    { [Symbol.asyncIterator]: () => source },
    {
      get(target, key) {
        if (key === 'length') throw new TypeError('a stream has no length');
        return Reflect.get(target, key);
      },
    },
  );
  try {
    if (tagOf(part) !== 'GeneratorFunction') return await part(stream, ctx);
  } catch (thrown) {
    if (started || !isTypeError(thrown)) throw thrown;
  }
  const all: unknown[] = [];
  for await (const item of source) all.push(item);
  return part(all, ctx);
}

async function* itemsOf(value: unknown, pool: Pool, { ledger }: Flow): AsyncGenerator<Load> {
  const lazily = isObject(value) && Symbol.asyncIterator in value;
  try {
    if (lazily) {
      for await (const item of value as unknown as AsyncIterable<unknown>) {
        yield { items: [item], origins: [pool.trace(item) ?? pool.replacing(item, true)] };
      }
      return;
    }
    const items = [...(value as Iterable<unknown>)];
    const traced = items.map((item) => pool.trace(item));
    const rest = pool.matches(items) ? undefined : traced.includes(undefined) && pool.rest();
    const origins = traced.map((origin, at) => origin ?? (rest || pool.replacing(items[at], false)));
    for (let at = 0; at < items.length; at += 1000)
      yield { items: items.slice(at, at + 1000), origins: origins.slice(at, at + 1000) };
  } catch (thrown) {
    throw ledger.unskippable((lazily && pool.inHand()) || new Origin(), thrown, OPAQUE);
  }
}
