/** When a chunk is full. */
export interface ChunkLimits {
  readonly size: number;
  readonly maxWeight: number;
  readonly weigh: ((item: unknown, ctx: unknown, index: number) => number) | undefined;
}

/** The items of an unfinished chunk. */
export class OpenChunk {
  private items: unknown[] = [];
  private weight = 0;

  constructor(private readonly limits: ChunkLimits) {}

  get length(): number {
    return this.items.length;
  }

  /** No further item could join. */
  get isFull(): boolean {
    return this.items.length >= this.limits.size || this.weight > this.limits.maxWeight;
  }

  /**
   * Takes an item, and gives the chunk that this ends, if any. That lacks the item if the item
   * would make it too heavy.
   */
  add(item: unknown, ctx: unknown, index: number): unknown[] | undefined {
    const weight = this.limits.weigh?.(item, ctx, index) ?? 0;
    const overflows = this.weight + weight > this.limits.maxWeight && this.items.length > 0;
    const ended = overflows ? this.release() : undefined;
    this.items.push(item);
    this.weight += weight;
    return ended ?? (this.isFull ? this.release() : undefined);
  }

  /** Gives the items, and starts again. */
  release(): unknown[] {
    const { items } = this;
    this.items = [];
    this.weight = 0;
    return items;
  }
}
