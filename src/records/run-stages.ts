// Runs our own operators over records, with each item's origin beside it.

import { InterpretedLoop } from '../engine/loop/interpret-loop.js';
import { NO_ITEM } from '../engine/loop/loop.js';
import { createControl, mayStop, type Stage, startStage } from '../engine/loop/stage.js';
import { type Host, rejectRecord, wrapCallback } from './host.js';
import { type Batch, type Batches, type Entry, joinEntries, type Origin } from './origin.js';

export const GAVE_UP = 'onError threw it';
export const NOT_CHUNKED = 'it happened while a chunk was being filled';

type Push = (item: unknown, origin: Origin) => void;

/** One pass of one stage. The engine's loop takes an item at a time, so its origin is still at hand. */
class StageRun {
  /** An error is placed by its origin, so it gains no index. */
  private readonly control = createControl(undefined, false);
  private readonly loop: InterpretedLoop;
  /** The origins of the items in an unfinished chunk. */
  private held: Origin[] = [];
  /** Items that stay out of a chunk or a total while another item of their record may yet fail. */
  private readonly waiting: Entry[] = [];
  /** The fold has made a new total for an item, so one that fails leaves the old total whole. */
  private replacesTotal = false;
  /** This stage or a later one may end the pass, as `take` does, so no item may be kept from it. */
  private readonly mayStop: boolean;
  /** What this stage drops has failed, and is not filtered out. */
  private readonly dropsOnlyBadItems: boolean;

  constructor(
    private readonly stage: Stage,
    private readonly next: Push,
    private readonly host: Host,
    private readonly later: StageRun | undefined,
  ) {
    const operations = startStage(stage, this.control).map((operation) =>
      operation.kind === 'attempt'
        ? operation
        : { ...operation, fn: wrapCallback(host, operation.fn) },
    );
    this.mayStop = later?.mayStop || mayStop(operations, stage.fold);
    this.dropsOnlyBadItems = operations.some(({ kind }) => kind === 'attempt');
    this.loop = new InterpretedLoop(operations, stage.fold, host.ctx, this.control);
  }

  readonly push: Push = (item, origin) => {
    const mayWait = (this.isChunked || this.stage.fold) && !this.mayStop;
    if (mayWait && (origin.isSplit || this.waiting.length > 0)) this.waiting.push({ item, origin });
    else this.run(item, origin);
  };

  get isChunked(): boolean {
    return this.stage.output === 'chunked';
  }

  /** This stage or a later one wants no more items. */
  isDone(): boolean {
    return this.control.done || !!this.later?.isDone();
  }

  runWaiting(): void {
    for (const { item, origin } of this.waiting.splice(0)) this.run(item, origin);
  }

  private run(item: unknown, origin: Origin): void {
    if (this.control.done || origin.fate === 'rejected') return;
    const { output } = this.stage;
    if (output === 'chunked') this.held.push(origin);
    let result: unknown;
    try {
      const total = this.loop.total();
      result = this.loop.push(item);
      this.replacesTotal ||= this.loop.total() !== total;
      if (result === NO_ITEM && this.dropsOnlyBadItems) this.host.skip?.(origin);
      if (result === NO_ITEM) return;
      if (output === 'flattened' && !Array.isArray(result))
        result = [...(result as Iterable<unknown>)];
    } catch (thrown) {
      const why = this.findObstacle();
      if (why) throw this.host.abort(origin, thrown, why);
      rejectRecord(this.host, origin, thrown);
      return;
    }
    if (output === 'flattened') this.spread(result as unknown[], origin);
    else if (output === 'chunked') this.release(result as unknown[]);
    else this.next(result, origin);
  }

  /** Says why the run cannot go on without the item that has just failed, if that is so. */
  private findObstacle(): string | undefined {
    if (this.control.hasGivenUp) return GAVE_UP;
    if (this.isChunked) return NOT_CHUNKED;
    return this.stage.fold?.mayFailHalfway && !this.replacesTotal
      ? 'part of this record may be in a total already'
      : undefined;
  }

  private spread(items: readonly unknown[], origin: Origin): void {
    origin.isSplit ||= items.length > 1;
    for (const item of items) {
      if (this.later?.isDone()) return;
      this.next(item, origin);
    }
  }

  total(): unknown {
    return this.loop.total();
  }

  flush(): void {
    this.runWaiting();
    const remainder = this.control.flush?.();
    if (remainder !== undefined) this.release(remainder as unknown[]);
  }

  private release(chunk: readonly unknown[]): void {
    // The latest item is not in a chunk that it would have made too heavy.
    const origins = this.held.splice(0, chunk.length);
    const entry = joinEntries(origins.map((origin, at) => ({ item: chunk[at], origin })));
    if (entry) this.next(entry.item, entry.origin);
  }
}

/**
 * Runs adjacent stages. Each item goes through them all before the next, so that a `take` spares
 * the stages before it. If the last is a reducer, `onFolded` hears of each item that went into it,
 * and this returns its total.
 */
export async function* runStages(
  stages: readonly Stage[],
  batches: Batches,
  host: Host,
  onFolded?: Push,
): AsyncGenerator<Batch, unknown> {
  let results: Batch = { items: [], origins: [] };
  const takeResults = (): Batch => {
    const full = results;
    results = { items: [], origins: [] };
    return full;
  };
  const give: Push = (item, origin) => {
    results.items.push(item);
    results.origins.push(origin);
  };
  let push = onFolded ?? give;
  const runs: StageRun[] = [];
  for (const stage of stages.toReversed()) {
    const run = new StageRun(stage, push, host, runs[0]);
    runs.unshift(run);
    push = run.push;
  }
  const isDone = (): boolean => !!runs[0]?.isDone();
  const chunkRuns = runs.filter(({ isChunked }) => isChunked);

  try {
    for await (const { items, origins, onUnread } of isDone() ? [] : batches) {
      let at = 0;
      for (; at < items.length && !isDone(); at++) {
        push(items[at], origins[at] as Origin);
        // A full chunk is a result, which must be given before a later record's error.
        for (const run of chunkRuns) run.runWaiting();
      }
      for (const run of runs) run.runWaiting();
      onUnread?.(items.length - at);
      yield takeResults();
      if (isDone()) break;
    }
    for (const run of runs) run.flush();
    if (isDone() && Symbol.asyncIterator in batches) host.stopEarly?.();
  } catch (stop) {
    yield takeResults();
    throw stop;
  }
  yield takeResults();
  return runs.at(-1)?.total();
}
