import { type Cursor, END } from '../../core/cursor.js';
import type { AsyncReader } from '../sources/stoppable-iterator.js';
import { PendingWork } from './pending-work.js';

/** Gives the result for an item, or `SKIPPED`. What it throws stops the run. */
type ItemCall = (item: unknown, index: number) => unknown;

export const SKIPPED = {};

interface TaskPoolSettings {
  readonly concurrency: number;
  readonly ordered: boolean;
  /** Give each item in place of its result. A call cannot return it, as it may be a promise. */
  readonly givesItems: boolean;
}

/** The call for one item, from its pull until the consumer takes its result. */
interface Task {
  state: 'running' | 'done' | 'skipped' | 'failed';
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
  private isClosed = false;
  /** The index of the earliest item whose call has stopped the run. */
  private failedAt = Number.POSITIVE_INFINITY;
  /** What must be over before the run ends, such as a write. */
  private readonly effects = new PendingWork();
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
      if (task?.state === 'failed') {
        await this.effects.whenOver();
        throw task.outcome;
      }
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

  /** Keeps the run from ending, but for an abort, until some work of a call is over. */
  endAfter(work: unknown): unknown {
    return this.effects.add(work);
  }

  /** Whether the run ends before it would come to an item. */
  endsBefore(index: number): boolean {
    return this.isClosed || this.failedAt < index;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.isDrained = true;
    this.queue.length = 0;
    this.wake?.();
    try {
      await this.cursor.close();
    } finally {
      await this.effects.whenOver();
    }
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
      task.outcome = this.settings.givesItems ? item : result;
      task.state = result === SKIPPED ? 'skipped' : 'done';
    } catch (fatal) {
      task.state = 'failed';
      task.outcome = fatal;
      this.failedAt = Math.min(this.failedAt, index);
      this.isDrained = true;
    }
    this.runningCount--;
    if (this.isClosed) return;
    if (task.state === 'skipped') {
      if (this.settings.ordered) this.queue.splice(this.queue.indexOf(task), 1);
      this.pendingCount--;
    } else if (!this.settings.ordered) {
      this.queue.push(task);
    }
    this.wake?.();
    void this.fill();
  }
}
