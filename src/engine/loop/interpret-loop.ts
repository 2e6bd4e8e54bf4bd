import { atIndex } from '../../core/item-fault.js';
import { type Control, type Fold, type Loop, type MakeLoop, type Move, NOTHING } from './stage.js';

class InterpretedLoop implements Loop {
  /** How many items have passed each move that is a filter. A map leaves the index as it is. */
  private readonly counts: number[];
  /** The item that `push` was given, as a list, so that one loop serves every kind of source. */
  private pushed: unknown[] | undefined;
  private read = 0;
  private sum: unknown;
  private position = 0;

  constructor(
    private readonly moves: readonly Move[],
    private readonly fold: Fold | undefined,
    private readonly ctx: unknown,
    private readonly control: Control,
  ) {
    this.counts = new Array(moves.length);
    for (let at = 0; at < moves.length; at++) this.counts[at] = 0;
    this.sum = fold?.start();
  }

  push(item: unknown): unknown {
    this.pushed ??= [undefined];
    this.pushed[0] = item;
    this.position = 0;
    return this.pull(this.pushed);
  }

  /** With a fold, the items go there and none gets through. */
  pull(list: readonly unknown[]): unknown {
    const { moves, counts, ctx, fold, control } = this;
    const { length } = moves;
    items: while (this.position < list.length && !control.done) {
      let item = list[this.position++];
      let index = this.read++;
      try {
        for (let at = 0; at < length; at++) {
          const { kind, fn } = moves[at] as Move;
          const result = fn(item, ctx, index);
          if (kind === 'map') item = result;
          else if (result) index = (counts[at] as number)++;
          else continue items;
        }
        if (!fold) return item;
        const { step } = fold;
        this.sum = step(this.sum, item, ctx, index);
      } catch (thrown) {
        throw atIndex(thrown, index);
      }
    }
    return NOTHING;
  }

  drain(items: Iterable<unknown>): unknown {
    if (Array.isArray(items)) this.pull(items);
    else {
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
