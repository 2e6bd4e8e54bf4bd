/**
 * A suite is `bench/suites/NAME.js` or `bench/suites/NAME/index.js`, and its default export is a list of
 * benchmarks. Suites are plain JavaScript, so no loader or transpiler stands between the code and the clock.
 */
export type Suite = readonly Benchmark[];

export type Benchmark = Timing | Measurement;

/** Times one call of each contender's function, and checks that all of them give the same outputs. */
export interface Timing<Input = never> extends Table {
  /** Makes the input with this index. It must give the same value in every process. */
  readonly input?: (index: number) => unknown;
  /** How many distinct inputs to cycle through: 1,000 by default. With `Infinity`, none is used twice. */
  readonly inputCount?: number;
  /** Divides the time of a call, for work that handles many items at once. */
  readonly itemsPerCall?: number;
  /** Milliseconds of warm-up, for work that is slow to reach its full speed. */
  readonly warmMs?: number;
  /** How many results stay alive: 64 by default. Lower it when one result is large. */
  readonly ringSize?: number;
  /** Each function sets its contender up, in that contender's own process. Import libraries inside it. */
  readonly contenders: Readonly<Record<string, () => Awaitable<Work<Input> | Contender<Input>>>>;
}

/** Reports the number that each contender returns, such as bytes or instantiations. `gc()` is available. */
export interface Measurement extends Table {
  readonly unit: string;
  /** For a time: the contenders take this many turns, and the lowest number of each counts. */
  readonly turns?: number;
  readonly contenders: Readonly<Record<string, () => Awaitable<number | Reading>>>;
}

/** A number, with an output that must equal the other contenders' outputs. */
export interface Reading {
  readonly value: number;
  readonly output?: unknown;
}

/** The timed function. If it returns a promise, each call is awaited before the next. */
export type Work<Input> = (input: Input) => unknown;

export interface Contender<Input> {
  readonly run: Work<Input>;
  /** Replaces the benchmark's `input`. */
  readonly input?: (index: number) => unknown;
  /** Turns a result into the output to compare. It is not timed, and may be async. */
  readonly output?: (result: never) => unknown;
  /** Contenders that do different work go in different groups. Outputs are compared within a group. */
  readonly group?: string;
  /** Releases servers and files. */
  readonly close?: () => unknown;
}

/** A limit on a contender's ratio to the one named by `against`, or on its own figure if none is named. */
export type Target = { readonly against?: string } & (
  | { readonly atMost: number }
  | { readonly below: number }
);

/** The ratio column compares each contender with the first. */
interface Table {
  readonly title: string;
  readonly note?: string;
  /** It is drawn in docs/performance.svg. Its first contender must be the hand-written one. */
  readonly isCharted?: boolean;
  /** Keyed by contender. */
  readonly targets?: Readonly<Record<string, Target | readonly Target[]>>;
}

type Awaitable<Value> = Value | Promise<Value>;
