import { type Cursor, END } from '../../core/cursor.js';
import { addIndex } from '../../core/item-error.js';
import type { OwnStep } from '../../core/shape.js';
import { OpenChunk } from '../operators/open-chunk.js';
import { type AsyncReader, StoppableIterator } from '../sources/stoppable-iterator.js';
import type { TimedChunkStage } from './async-stage.js';
import { createAsyncOperator } from './create-async-operator.js';

export function createTimedChunker(stage: TimedChunkStage): OwnStep {
  return createAsyncOperator(
    stage,
    (cursor, ctx) => new StoppableIterator(new TimedChunks(cursor, ctx, stage)),
  );
}

/**
 * One run of a `chunk` with `maxWait`. It pulls only while its consumer waits. A pull that is
 * pending when the time is up goes on, and its item starts the next chunk.
 */
class TimedChunks implements AsyncReader {
  private readonly open: OpenChunk;
  private readonly ready: unknown[][] = [];
  private index = 0;
  private deadline = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isReading = false;
  /** Nothing more is to be pulled. */
  private isDrained = false;
  private failure: { thrown: unknown } | undefined;
  /** There while the consumer waits. */
  private wake: (() => void) | undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly ctx: unknown,
    private readonly stage: TimedChunkStage,
  ) {
    this.open = new OpenChunk(stage.limits);
  }

  async next(): Promise<IteratorResult<unknown>> {
    if (this.ready.length === 0 && !this.isDrained) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        void this.fill();
      });
    }
    const chunk = this.ready.shift();
    if (chunk) return { value: chunk, done: false };
    if (this.failure) throw this.failure.thrown;
    return END;
  }

  close(): Promise<void> {
    this.drain();
    return this.cursor.close();
  }

  private async fill(): Promise<void> {
    if (this.isReading) return;
    this.isReading = true;
    const { cursor } = this;
    try {
      while (this.wake) {
        let result: IteratorResult<unknown> = END;
        try {
          result = await cursor.startPull();
        } finally {
          cursor.finishPull(result);
        }
        if (cursor.finished) this.drain();
        else this.add(result.value);
      }
    } catch (thrown) {
      // The items that came before the error go out first, as they would have a moment later.
      this.failure = { thrown };
      this.drain();
    }
    this.isReading = false;
  }

  private add(item: unknown): void {
    const { open } = this;
    const index = this.index++;
    try {
      const ended = open.add(item, this.ctx, index);
      if (ended) this.give(ended);
    } catch (thrown) {
      throw addIndex(thrown, index);
    }
    if (open.isFull || this.isOverdue()) this.giveOpenChunk();
    else if (open.length === 1) this.startTimer();
  }

  private startTimer(): void {
    const { maxWait } = this.stage;
    this.deadline = Date.now() + maxWait;
    this.timer = setTimeout(() => this.giveOpenChunk(), maxWait);
  }

  /** A source that is busy, and never waits, gives the timer no turn. */
  private isOverdue(): boolean {
    return this.open.length > 1 && Date.now() > this.deadline;
  }

  private drain(): void {
    this.isDrained = true;
    if (this.open.length > 0) this.giveOpenChunk();
    this.wakeConsumer();
  }

  private giveOpenChunk(): void {
    this.give(this.open.release());
  }

  private give(chunk: unknown[]): void {
    clearTimeout(this.timer);
    this.ready.push(chunk);
    this.wakeConsumer();
  }

  private wakeConsumer(): void {
    this.wake?.();
    this.wake = undefined;
  }
}
