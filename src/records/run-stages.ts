// Runs our own operators over records, with each item's origin beside it.

import { createSkipHandler } from '../core/item-error.js';
import { rethrowClock, wasRethrown } from '../core/rethrow.js';
import { InterpretedLoop } from '../engine/loop/interpret-loop.js';
import { NO_ITEM } from '../engine/loop/loop.js';
import { createControl, type Stage, startStage } from '../engine/loop/stage.js';
import type { AsyncStage } from '../iterate/async/async-stage.js';
import { mapAsync } from '../iterate/async/map-async.js';
import { type Host, wrapCallback } from './host.js';
import { type Batch, type Batches, joinOrigins, type Origin } from './origin.js';

type Push = (item: unknown, origin: Origin) => void;

/** One pass of one stage. The engine's loop takes an item at a time, so its origin is still at hand. */
class StageRun {
  readonly control = createControl();
  readonly loop: InterpretedLoop;
  /** The origins of the items in an unfinished chunk. */
  private held: Origin[] = [];

  constructor(
    private readonly stage: Stage,
    private readonly next: Push,
    private readonly host: Host,
  ) {
    const operations = startStage(stage, this.control).map((operation) => ({
      ...operation,
      fn: wrapCallback(host, operation.fn),
    }));
    // An error is placed by its origin, so it gains no index.
    const asItIs = (thrown: unknown): unknown => thrown;
    this.loop = new InterpretedLoop(operations, stage.fold, host.ctx, this.control, asItIs);
  }

  readonly push: Push = (item, origin) => {
    if (this.control.done || origin.fate === 'rejected') return;
    const { output } = this.stage;
    if (output === 'chunked') this.held.push(origin);
    let result: unknown;
    try {
      result = this.loop.push(item);
      if (result === NO_ITEM) return;
      if (output === 'flattened' && !Array.isArray(result))
        result = [...(result as Iterable<unknown>)];
    } catch (thrown) {
      if (output !== 'chunked') return this.host.reject(origin, thrown);
      throw this.host.abort(origin, thrown, 'the record is already in a chunk');
    }
    if (output === 'flattened') for (const inner of result as unknown[]) this.next(inner, origin);
    else this.next(result, output === 'chunked' ? this.release() : origin);
  };

  flush(): void {
    const remainder = this.control.flush?.();
    if (remainder !== undefined) this.next(remainder, this.release());
  }

  private release(): Origin {
    return joinOrigins(this.held.splice(0));
  }
}

/**
 * Runs adjacent stages. Each item goes through them all before the next, so that a `take` spares
 * the stages before it. If the last is a reducer, this gives what went into it and returns its total.
 */
export async function* runStages(
  stages: readonly Stage[],
  batches: Batches,
  host: Host,
): AsyncGenerator<Batch, unknown> {
  let results: Batch = { items: [], origins: [] };
  const takeResults = (): Batch => {
    const full = results;
    results = { items: [], origins: [] };
    return full;
  };
  let push: Push = (item, origin) => {
    results.items.push(item);
    results.origins.push(origin);
  };
  const runs: StageRun[] = [];
  for (const stage of stages.toReversed()) {
    const run = new StageRun(stage, push, host);
    runs.unshift(run);
    push = run.push;
  }
  const isDone = (): boolean => runs.some(({ control }) => control.done);

  try {
    for await (const { items, origins, onUnread } of isDone() ? [] : batches) {
      let at = 0;
      for (; at < items.length && !isDone(); at++) push(items[at], origins[at] as Origin);
      onUnread?.(items.length - at);
      yield takeResults();
      if (isDone()) break;
    }
    for (const run of runs) run.flush();
  } catch (stop) {
    yield takeResults();
    throw stop;
  }
  yield takeResults();
  return runs.at(-1)?.loop.total();
}

export interface Entry {
  readonly item: unknown;
  readonly origin: Origin;
}

/** The items one by one, less those whose record has been rejected meanwhile. */
export async function* readEntries(batches: Batches, host: Host): AsyncGenerator<Entry> {
  for await (const { items, origins } of batches) {
    for (const [at, origin] of origins.entries()) {
      host.checkpoint?.();
      if (origin.fate !== 'rejected') yield { item: items[at], origin };
    }
  }
}

/** Runs a `mapAsync`. Its calls overlap, so each carries its origin with it. */
export async function* runAsyncStage(
  { fn, options }: AsyncStage,
  batches: Batches,
  host: Host,
): AsyncGenerator<Batch> {
  const convert = wrapCallback(host, fn);
  const skip = createSkipHandler(options);
  const since = rethrowClock.now;
  const attempt = mapAsync(async ({ item, origin }: Entry, _ctx: unknown, index: number) => {
    try {
      return { origin, index, ok: true, value: await convert(item, host.ctx, index) };
    } catch (thrown) {
      return { origin, index, ok: false, value: thrown };
    }
  }, options);

  for await (const { origin, index, ok, value } of attempt(readEntries(batches, host))) {
    if (ok) yield { items: [value], origins: [origin] };
    else if (skip && !wasRethrown(value, since)) skip(value, index);
    else host.reject(origin, value);
  }
}
