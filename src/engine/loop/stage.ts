// Every step is made of two moves, `map` and `filter`, and every reducer ends in a `Fold`. That is all a loop knows.

export type ItemCallback = (item: unknown, ctx: unknown, index: number) => unknown;

export interface Move {
  readonly kind: 'map' | 'filter';
  readonly fn: ItemCallback;
  /** `fn` does no more than read this key of an item, so generated code may read it in place. */
  readonly key?: string | number | undefined;
}

/** How the moves of one pass over a source speak to its loop. */
export interface Control {
  /** Read nothing further. The item in hand still goes on. */
  done: boolean;
  /** Gives what is still held back when the source ends, or `undefined`. */
  flush: (() => unknown) | undefined;
}

export interface Fold {
  readonly start: () => unknown;
  readonly step: (total: unknown, item: unknown, ctx: unknown, index: number) => unknown;
  readonly finish?: ((total: unknown) => unknown) | undefined;
}

/** A step or a reducer, as data. */
export interface Stage {
  /** One move with no state, or what gives the moves for one pass, so that a result can be iterated again. */
  readonly open: Move | ((control: Control) => readonly Move[]);
  /** It gives items at times of its own, so it ends its loop and the next loop reads from it. */
  readonly ends?: 'flush' | 'flatten' | undefined;
  readonly fold?: Fold | undefined;
}

/** What a loop gives for an item that a filter dropped, or when an array has no more. */
export const NOTHING: unknown = {};

/** One pass of some moves over a source. Both back ends make these. */
export interface Loop {
  /** Takes one item through the moves, and into the fold if there is one. Not called once the pass is done. */
  push(item: unknown): unknown;
  /** Reads on in an array until an item gets through. */
  pull(list: readonly unknown[]): unknown;
  /** Folds a whole source, and gives the total. */
  drain(items: Iterable<unknown>): unknown;
  /** The total of the items pushed so far. */
  total(): unknown;
}

export type MakeLoop = (moves: readonly Move[], fold: Fold | undefined, ctx: unknown, control: Control) => Loop;

const STAGE = /* @__PURE__ */ Symbol.for('mapwright.stage');

export function withStage<F extends object>(step: F, stage: Stage): F {
  (step as { [STAGE]?: Stage })[STAGE] = stage;
  return step;
}

export function stageOf(step: unknown): Stage | undefined {
  return (step as { [STAGE]?: Stage } | undefined)?.[STAGE];
}
