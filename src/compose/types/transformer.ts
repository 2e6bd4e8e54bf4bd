import type { AsyncMark, AsyncOut, AsyncSource, SyncOut } from '../../core/async-mark.js';

export type { AsyncMark, AsyncSource };

/** What an operator reads: an array, a generator, a cursor, a stream or any other iterable. */
export type Source<Item> = Iterable<Item> | AsyncIterable<Item>;

/**
 * The member of a transformer's result that an async source gives. A stream stays visible, for
 * `stream.pipeline` to read. A promise does not, or a reducer would count as an async rule wherever
 * it is used.
 */
export type IfAsync<Out> = Out extends PromiseLike<unknown> ? AsyncMark<Out> : Out & AsyncMark<Out>;

/**
 * Blocks inference as `NoInfer` does, but leaves no wrapper that would keep a union from
 * distributing.
 */
export type Uninferred<T> = [T] extends [infer Same] ? Same : never;

type ContextArgs<Ctx> = undefined extends Ctx ? [] : [ctx: Ctx];

/**
 * A function of an input and a context, as `sequence` and `merge` make. Its result may depend on
 * whether the input is an async source.
 *
 * @example
 * ```ts
 * import { sequence, type Transformer } from 'mapwright/strict';
 *
 * const width: Transformer<string, number> = sequence(
 *   (text: string) => text.trim(),
 *   (text) => text.length,
 * );
 * ```
 */
export interface Transformer<In, Out, Ctx = unknown> {
  // None of these may be generic: the compiler compares a generic overload as `any`, which lets
  // wrong arguments through.
  (input: Extract<In, AsyncSource>, ...context: ContextArgs<Ctx>): AsyncOut<Out>;
  (input: Exclude<In, AsyncSource>, ...context: ContextArgs<Ctx>): SyncOut<Out>;
  (input: In, ...context: ContextArgs<Ctx>): SyncOut<Out> | AsyncOut<Out>;
  (input: Extract<In, AsyncSource>, ctx: Ctx): AsyncOut<Out>;
  (input: Exclude<In, AsyncSource>, ctx: Ctx): SyncOut<Out>;
  (input: In, ctx: Ctx): SyncOut<Out> | AsyncOut<Out>;
  // Inference reads the last signature only, so this one holds the full input and both results.
  (input: In, ctx: Ctx): Out;
}

/**
 * An operator: a lazy transformer of items. It gives an `Iterable` for an `Iterable`, and an
 * `AsyncIterable` for an `AsyncIterable`.
 *
 * @example
 * ```ts
 * import { map, type Step } from 'mapwright/strict';
 *
 * const lengths: Step<string, number> = map((word: string) => word.length);
 * ```
 */
export type Step<In, Out, Ctx = unknown> = Transformer<
  Source<In>,
  Iterable<Out> | IfAsync<AsyncIterable<Out>>,
  Ctx
>;

/**
 * A transformer of items into one result, which is a promise if the source is async.
 *
 * @example
 * ```ts
 * import { type Reducer, sum } from 'mapwright/strict';
 *
 * const letters: Reducer<string, number> = sum((word: string) => word.length);
 * ```
 */
export type Reducer<In, Out, Ctx = unknown> = Transformer<
  Source<In>,
  Out | IfAsync<Promise<Out>>,
  Ctx
>;
