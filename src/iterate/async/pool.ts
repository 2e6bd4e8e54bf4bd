import { type Cursor, END } from '../../core/cursor.js';
import { addIndex } from '../../core/item-error.js';
import { rethrowClock, rethrowIfWanted } from '../../core/rethrow.js';
import type { Pass } from '../sources/stoppable.js';

export interface PoolSettings {
  readonly concurrency: number;
  readonly ordered: boolean;
  readonly skip: ((thrown: unknown, index: number) => void) | undefined;
}

/** The place of one item, from its pull until the consumer takes its result. */
interface Slot {
  state: 'running' | 'done' | 'failed';
  outcome: unknown;
}

/** One pass of `mapAsync`: keeps the calls running, and holds their results until they are asked for. */
export class Pool implements Pass {
  private readonly running = new Set<Slot>();
  /** Slots in the order that they are given out. An unordered one joins when it has finished. */
  private readonly queue = new Set<Slot>();
  /** Items that were pulled, and are neither given out nor skipped. */
  private held = 0;
  private index = 0;
  private reading = false;
  /** Nothing more is to be pulled. */
  private drained = false;
  private closed = false;
  private sourceFault: { thrown: unknown } | undefined;
  private wake: (() => void) | undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly call: (item: unknown, index: number) => unknown,
    private readonly settings: PoolSettings,
  ) {}

  async next(): Promise<IteratorResult<unknown>> {
    void this.fill();
    while (!this.closed) {
      const [slot] = this.queue;
      if (slot?.state === 'failed') throw slot.outcome;
      if (slot?.state === 'done') {
        this.queue.delete(slot);
        this.held--;
        return { value: slot.outcome, done: false };
      }
      if (this.drained && this.held === 0) {
        if (this.sourceFault) throw this.sourceFault.thrown;
        break;
      }
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    return END;
  }

  close(): Promise<void> {
    this.closed = true;
    this.drained = true;
    this.queue.clear();
    this.wake?.();
    return this.cursor.close();
  }

  // The room beyond `concurrency` keeps the other calls busy behind a slow one. A single call needs none.
  private hasRoom(): boolean {
    const { concurrency } = this.settings;
    return !this.drained && this.running.size < concurrency && this.held < 2 * concurrency - 1;
  }

  private async fill(): Promise<void> {
    if (this.reading) return;
    this.reading = true;
    try {
      while (this.hasRoom()) {
        const result = await this.cursor.next();
        if (result.done) this.drained = true;
        else if (!this.drained) void this.run(result.value, this.index++);
      }
    } catch (thrown) {
      this.sourceFault = { thrown };
      this.drained = true;
    }
    this.reading = false;
    if (this.drained) this.wake?.();
  }

  private async run(item: unknown, index: number): Promise<void> {
    const slot: Slot = { state: 'running', outcome: undefined };
    this.held++;
    this.running.add(slot);
    if (this.settings.ordered) this.queue.add(slot);
    const since = rethrowClock.now;
    try {
      slot.outcome = await this.call(item, index);
      slot.state = 'done';
    } catch (thrown) {
      if (!this.closed) this.fault(slot, thrown, index, since);
    }
    this.running.delete(slot);
    if (this.closed) return;
    if (slot.state === 'running') {
      // It has no outcome, because it was skipped.
      this.queue.delete(slot);
      this.held--;
    } else this.queue.add(slot);
    this.wake?.();
    void this.fill();
  }

  private fault(slot: Slot, thrown: unknown, index: number, since: number): void {
    const { skip } = this.settings;
    try {
      rethrowIfWanted(thrown, since);
      if (!skip) throw addIndex(thrown, index);
      skip(thrown, index);
    } catch (fatal) {
      // A logger that throws stops the run too.
      slot.state = 'failed';
      slot.outcome = fatal;
      this.drained = true;
    }
  }
}
