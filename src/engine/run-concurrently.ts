import { isThenable } from '../util/objects.js';

/** Work that may overlap. Tasks start in order, and their outcomes are reported in order. */
interface Tasks {
  readonly count: number;
  /** The most tasks that may be pending at once. */
  readonly limit: number;
  /** `fail` always throws, so no task need start after one has failed. */
  readonly stopsAtError: boolean;
  start(index: number): unknown;
  /** True for a task whose outcome the later ones need before they start. */
  isBarrier?(index: number): boolean;
  succeed?(index: number, value: unknown): void;
  /** Throwing from it ends the run. */
  fail(index: number, thrown: unknown): void;
}

type Outcome = { readonly value: unknown } | { readonly thrown: unknown };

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

  constructor(private readonly tasks: Tasks) {}

  startMore(): void {
    while (this.canStartNext()) this.start(this.started++);
  }

  /** Reports the outcomes whose turn has come, and tells whether that was all of them. */
  reportOutcomes(): boolean {
    const { tasks, outcomes } = this;
    try {
      for (let outcome = outcomes[this.reported]; outcome; outcome = outcomes[++this.reported]) {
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
    if (this.isStopped || this.isAtBarrier) return false;
    return this.started < this.tasks.count && this.pending < this.tasks.limit;
  }

  private start(index: number): void {
    this.outcomes.push(undefined);
    try {
      const value = this.tasks.start(index);
      if (isThenable(value)) this.watch(index, value);
      else this.record(index, { value });
    } catch (thrown) {
      this.record(index, { thrown });
    }
  }

  /** Every promise gets a handler here, so one that fails after the run has ended is not stray. */
  private watch(index: number, promise: PromiseLike<unknown>): void {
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
    Promise.resolve(promise).then(
      (value) => settle({ value }),
      (thrown) => settle({ thrown }),
    );
  }

  private record(index: number, outcome: Outcome): void {
    this.outcomes[index] = outcome;
    if ('thrown' in outcome && this.tasks.stopsAtError) this.isStopped = true;
  }
}
