import { type Cursor, END } from '../../core/cursor.js';
import type { AsyncReader } from '../sources/stoppable-iterator.js';

/** Gives the result for an item, or `SKIPPED`. What it throws stops the run. */
type ItemCall = (item: unknown, index: number) => unknown;

export const SKIPPED = {};

interface TaskPoolSettings {
  readonly concurrency: number;
  readonly ordered: boolean;
  /**
   * The calls are made for what they do. So the items are given in place of the results, and a
   * failure is thrown only once no call is running.
   */
  readonly visits: boolean;
}

/** The call for one item, from its pull until the consumer takes its result. */
interface Task {
  state: 'running' | 'done' | 'failed';
  outcome: unknown;
}

/**
 * One run of `mapAsync` or `forEach`: keeps the calls running, and holds their results until they
 * are asked for.
 */
export class TaskPool implements AsyncReader {
  private runningCount = 0;
  /** Tasks in the order that they are given out. An unordered one joins when it has finished. */
  private readonly queue: Task[] = [];
  /** Items that were pulled, and are neither given out nor skipped. */
  private pendingCount = 0;
  private index = 0;
  private isReading = false;
  /** Nothing more is to be pulled. */
  private isDrained = false;
  isClosed = false;
  private sourceError: { thrown: unknown } | undefined;
  private wake: (() => void) | undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly call: ItemCall,
    private readonly settings: TaskPoolSettings,
  ) {}

  async next(): Promise<IteratorResult<unknown>> {
    void this.fill();
    while (!this.isClosed) {
      const task = this.queue[0];
      const mustWait = this.settings.visits && this.runningCount > 0;
      if (task?.state === 'failed' && !mustWait) throw task.outcome;
      if (task?.state === 'done') {
        this.queue.shift();
        this.pendingCount--;
        return { value: task.outcome, done: false };
      }
      if (this.isDrained && this.pendingCount === 0) {
        if (this.sourceError) throw this.sourceError.thrown;
        break;
      }
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    return END;
  }

  close(): Promise<void> {
    this.isClosed = true;
    this.isDrained = true;
    this.queue.length = 0;
    this.wake?.();
    return this.cursor.close();
  }

  // The room beyond `concurrency` keeps the other calls busy behind a slow one. A single call needs
  // none.
  private hasRoom(): boolean {
    const { concurrency } = this.settings;
    const maxPending = 2 * concurrency - 1;
    return !this.isDrained && this.runningCount < concurrency && this.pendingCount < maxPending;
  }

  private async fill(): Promise<void> {
    if (this.isReading) return;
    this.isReading = true;
    try {
      while (this.hasRoom()) {
        const result = await this.cursor.next();
        if (result.done) this.isDrained = true;
        else if (!this.isDrained) void this.runTask(result.value, this.index++);
      }
    } catch (thrown) {
      this.sourceError = { thrown };
      this.isDrained = true;
    }
    this.isReading = false;
    if (this.isDrained) this.wake?.();
  }

  private async runTask(item: unknown, index: number): Promise<void> {
    const task: Task = { state: 'running', outcome: undefined };
    this.pendingCount++;
    this.runningCount++;
    if (this.settings.ordered) this.queue.push(task);
    try {
      const result = await this.call(item, index);
      task.outcome = this.settings.visits ? item : result;
      if (result !== SKIPPED) task.state = 'done';
    } catch (fatal) {
      task.state = 'failed';
      task.outcome = fatal;
      this.isDrained = true;
    }
    this.runningCount--;
    if (this.isClosed) return;
    if (task.state === 'running') {
      // It has no outcome, because it was skipped.
      if (this.settings.ordered) this.queue.splice(this.queue.indexOf(task), 1);
      this.pendingCount--;
    } else if (!this.settings.ordered) {
      this.queue.push(task);
    }
    this.wake?.();
    void this.fill();
  }
}
