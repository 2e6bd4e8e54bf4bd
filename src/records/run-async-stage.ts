// Runs our operators that wait. Their items overlap, so each carries its origin with it.

import { attempt } from '../core/rethrow.js';
import { asOwn } from '../core/shape.js';
import type { AsyncStage, CallStage, TimedChunkStage } from '../iterate/async/async-stage.js';
import { mapAsync } from '../iterate/async/map-async.js';
import { PendingWork } from '../iterate/async/pending-work.js';
import { createTimedChunker } from '../iterate/async/timed-chunks.js';
import { BadItems } from '../iterate/bad-items.js';
import { type Host, readEntries, rejectRecord } from './host.js';
import { type Batch, type Batches, type Entry, joinEntries } from './origin.js';
import { GAVE_UP, NOT_CHUNKED } from './run-stages.js';

export function runAsyncStage(
  stage: AsyncStage,
  batches: Batches,
  host: Host,
): AsyncGenerator<Batch> {
  const entries = readEntries(batches, host);
  return stage.kind === 'chunk'
    ? runTimedChunks(stage, entries, host)
    : runCalls(stage, entries, host);
}

/** What became of a call. `value` is its result, or what it threw. */
interface Outcome {
  readonly state: 'done' | 'failed' | 'rethrown';
  readonly value: unknown;
}

async function* runCalls(
  stage: CallStage,
  entries: AsyncIterable<Entry>,
  host: Host,
): AsyncGenerator<Batch> {
  const { kind, fn, concurrency, ordered, signal, errorOptions } = stage;
  // Under `onError` the issues are collected already.
  const step = asOwn(host.wrap && !errorOptions.onError ? host.wrap(fn) : fn);
  const calls = new PendingWork();
  const badItems = new BadItems(fn, errorOptions, undefined);

  async function tryItem(item: unknown, index: number): Promise<Outcome> {
    const run = badItems.createRun();
    const call = async (): Promise<Outcome> => ({
      state: 'done',
      value: await step(item, host.ctx, index, run),
    });
    try {
      return (await attempt(
        run,
        call,
        (value): Outcome => ({ state: 'failed', value }),
      )) as Outcome;
    } catch (value) {
      return { state: 'rethrown', value };
    }
  }

  const tryEach = mapAsync(
    async (entry: Entry, _ctx: unknown, index: number) => ({
      entry,
      index,
      outcome: await calls.add(tryItem(entry.item, index)),
    }),
    { concurrency, ordered, signal },
  );

  async function handleFailure(
    { item, origin }: Entry,
    index: number,
    { state, value }: Outcome,
  ): Promise<void> {
    if (state === 'rethrown' || !badItems.areSkipped) return rejectRecord(host, origin, value);
    try {
      await badItems.report(value, item, host.ctx, index);
    } catch (fatal) {
      throw host.abort(origin, fatal, GAVE_UP);
    }
    host.skip?.(origin);
  }

  try {
    for await (const { entry, index, outcome } of tryEach(entries)) {
      if (outcome.state === 'done') {
        yield { items: [kind === 'visit' ? entry.item : outcome.value], origins: [entry.origin] };
      } else {
        await handleFailure(entry, index, outcome);
      }
    }
  } finally {
    if (kind === 'visit' && !signal?.aborted) await calls.whenOver();
  }
}

async function* runTimedChunks(
  stage: TimedChunkStage,
  entries: AsyncIterable<Entry>,
  host: Host,
): AsyncGenerator<Batch> {
  const { weigh } = stage.limits;
  const weighEntry = (entry: unknown, _ctx: unknown, index: number): number => {
    const { item, origin } = entry as Entry;
    try {
      return weigh?.(item, host.ctx, index) ?? 0;
    } catch (thrown) {
      throw host.abort(origin, thrown, NOT_CHUNKED);
    }
  };
  const chunker = createTimedChunker({
    ...stage,
    limits: { ...stage.limits, weigh: weighEntry },
  });
  for await (const chunk of chunker(entries, undefined) as AsyncIterable<Entry[]>) {
    const entry = joinEntries(chunk);
    if (entry) yield { items: [entry.item], origins: [entry.origin] };
  }
}
