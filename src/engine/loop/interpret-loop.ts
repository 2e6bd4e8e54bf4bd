import { atIndex } from '../../core/item-fault.js';
import { type Control, type Fold, type Loop, type MakeLoop, type Move, NOTHING } from './stage.js';

class InterpretedLoop implements Loop {
  /** How many items have passed each move that is a filter. A map leaves the index as it is. */
  private readonly counts: number[];
  private read = 0;
  private sum: unknown;
  private position = 0;

  constructor(
    private readonly moves: readonly Move[],
    private readonly fold: Fold | undefined,
    private readonly ctx: unknown,
    private readonly control: Control,
  ) {
    this.counts = moves.map(() => 0);
    this.sum = fold?.start();
  }

  push(given: unknown): unknown {
    const { moves, counts, ctx, fold } = this;
    let item = given;
    let index = this.read++;
    try {
      for (let at = 0; at < moves.length; at++) {
        const { kind, fn } = moves[at] as Move;
        if (kind === 'map') item = fn(item, ctx, index);
        else if (fn(item, ctx, index)) index = (counts[at] as number)++;
        else return NOTHING;
      }
      if (fold) {
        const { step } = fold;
        this.sum = step(this.sum, item, ctx, index);
      }
      return item;
    } catch (thrown) {
      throw atIndex(thrown, index);
    }
  }

  pull(list: readonly unknown[]): unknown {
    while (this.position < list.length && !this.control.done) {
      const item = this.push(list[this.position++]);
      if (item !== NOTHING) return item;
    }
    return NOTHING;
  }

  drain(items: Iterable<unknown>): unknown {
    if (Array.isArray(items)) {
      for (let at = 0; at < items.length && !this.control.done; at++) this.push(items[at]);
    } else {
      for (const item of items) {
        this.push(item);
        if (this.control.done) break;
      }
    }
    return this.sum;
  }

  total(): unknown {
    return this.sum;
  }
}

/** The reference back end for loops. */
export const interpretLoop: MakeLoop = (moves, fold, ctx, control) => new InterpretedLoop(moves, fold, ctx, control);
