import { attempt } from '../core/rethrow.js';
import type { Collection, Run } from '../core/run.js';
import { isThenable } from '../util/objects.js';
import { applyWhenReady } from './and-then.js';

/** Work that may overlap. Tasks start in order, and their outcomes are reported in order. */
interface Tasks {
  readonly count: number;
  /** The most tasks that may be pending at once. */
  readonly limit: number;
  readonly run: Run | undefined;
  /** `fail` always throws, so no task need start after one has failed. */
  readonly stopsAtError: boolean;
  start(index: number, run: Run | undefined): unknown;
  /** True for a task whose outcome the later ones need before they start. */
  isBarrier?(index: number): boolean;
  succeed?(index: number, value: unknown): void;
  /** Hears of an error that is not to be rethrown. Throwing from it ends the run. */
  fail(index: number, thrown: unknown): void;
}

type Outcome =
  { readonly value: unknown } | { readonly thrown: unknown } | { readonly rethrown: unknown };

/** Runs the tasks. It gives a promise only if one of them does. */
export function runConcurrently(tasks: Tasks): Promise<void> | undefined {
  const scheduler = new Scheduler(tasks);
  scheduler.startMore();
  return scheduler.reportOutcomes() ? undefined : scheduler.waitForRest();
}

class Scheduler {
  private readonly outcomes: (Outcome | undefined)[] = [];
  private started = 0;
  private pending = 0;
  private reported = 0;
  private isAtBarrier = false;
  private isStopped = false;
  private wake: (() => void) | undefined;
  /** The first of the tasks, by index, that is known to have an issue. */
  firstFailed = Number.POSITIVE_INFINITY;

  constructor(private readonly tasks: Tasks) {}

  startMore(): void {
    while (this.canStartNext()) this.start(this.started++);
  }

  markFailed(index: number): void {
    this.firstFailed = Math.min(this.firstFailed, index);
  }

  /** Reports the outcomes whose turn has come, and tells whether that was all of them. */
  reportOutcomes(): boolean {
    const { tasks, outcomes } = this;
    try {
      for (let outcome = outcomes[this.reported]; outcome; outcome = outcomes[++this.reported]) {
        if ('rethrown' in outcome) throw outcome.rethrown;
        if ('thrown' in outcome) tasks.fail(this.reported, outcome.thrown);
        else tasks.succeed?.(this.reported, outcome.value);
      }
    } catch (error) {
      this.isStopped = true;
      throw error;
    }
    return this.reported === tasks.count;
  }

  async waitForRest(): Promise<void> {
    while (!this.reportOutcomes()) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
  }

  private canStartNext(): boolean {
    const { count, limit, run } = this.tasks;
    if (this.isStopped || this.isAtBarrier) return false;
    // An error that was rethrown deep inside a pending task is on its way up.
    if (run?.rethrown.length && this.pending > 0) return false;
    return this.started < count && this.pending < limit;
  }

  private start(index: number): void {
    this.outcomes.push(undefined);
    const run = this.createTaskRun(index);
    try {
      const outcome = attempt(
        run,
        () => applyWhenReady(this.tasks.start(index, run), (value) => ({ value })),
        (thrown) => ({ thrown }),
      );
      if (isThenable(outcome)) this.watch(index, outcome as PromiseLike<Outcome>);
      else this.record(index, outcome as Outcome);
    } catch (rethrown) {
      this.record(index, { rethrown });
    }
  }

  private createTaskRun(index: number): Run | undefined {
    const { run } = this.tasks;
    if (!run?.collection) return run;
    return { ...run, collection: new TaskCollection(run.collection, this, index) };
  }

  /** Every promise gets a handler here, so one that fails after the run has ended is not stray. */
  private watch(index: number, promise: PromiseLike<Outcome>): void {
    const isBarrier = this.tasks.isBarrier?.(index) ?? false;
    this.pending++;
    this.isAtBarrier = isBarrier;
    const settle = (outcome: Outcome): void => {
      this.pending--;
      if (isBarrier) this.isAtBarrier = false;
      this.record(index, outcome);
      this.startMore();
      this.wake?.();
    };
    promise.then(settle, (rethrown) => settle({ rethrown }));
  }

  private record(index: number, outcome: Outcome): void {
    this.outcomes[index] = outcome;
    if ('value' in outcome) return;
    this.markFailed(index);
    if ('rethrown' in outcome || this.tasks.stopsAtError) this.isStopped = true;
  }
}

/**
 * Shows a task the issues that it would know of if the tasks ran in order. That of a later task
 * must not make it skip its hooks, or it would lose issues of its own.
 */
class TaskCollection implements Collection {
  constructor(
    private readonly outer: Collection,
    private readonly scheduler: Scheduler,
    private readonly index: number,
  ) {}

  get failed(): boolean {
    return this.outer.failed || this.scheduler.firstFailed <= this.index;
  }

  markFailed(): void {
    this.scheduler.markFailed(this.index);
  }
}
