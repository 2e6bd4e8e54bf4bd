import { createSequence } from '../../compose/sequence.js';
import type { Source, Transformer, Uninferred } from '../../compose/types/transformer.js';
import { assertOptions } from '../../core/assert-options.js';
import { assertFunction } from '../../core/issues.js';
import type { OwnStep } from '../../core/shape.js';
import { createCallOperator } from '../async/create-call-operator.js';
import { assertConcurrency, assertSignal } from '../options.js';
import type { Signal } from '../sources/stoppable-iterator.js';
import type { Item } from '../types/callback.js';
import { count } from './count.js';

interface ForEachOptions {
  /** The most calls that run at once: 1 by default. */
  readonly concurrency?: number | undefined;
  /** An `AbortSignal`. Aborting closes the source, and rejects at once with the signal's reason. */
  readonly signal?: Signal | undefined;
}

/**
 * Awaits a function of `(item, ctx, index)` for each item, and gives a promise of their number.
 * Once a call fails no more start, and the promise rejects when those that have started are over.
 *
 * @example
 * ```ts
 * import { chunk, forEach, pipe } from 'mapwright/strict';
 *
 * const saved: number[] = [];
 * const save = async (batch: number[]) => saved.push(...batch);
 * await pipe([1, 2, 3], chunk(2), forEach(save)); // => 2
 * ```
 */
export function forEach<Arg, Ctx, In = Arg>(
  fn: (item: Arg, ctx: Ctx, index: number) => unknown,
  options?: ForEachOptions,
): Transformer<Source<Item<In, Arg>>, Promise<number>, Uninferred<Ctx>>;
export function forEach(fn: unknown, options: ForEachOptions = {}): unknown {
  assertFunction(fn, 'the argument of forEach');
  assertOptions(options, ['concurrency', 'signal'], 'forEach');
  const { concurrency = 1, signal } = options;
  assertConcurrency(concurrency, 'forEach');
  assertSignal(signal);
  const visit = createCallOperator({
    kind: 'visit',
    fn: fn as OwnStep,
    concurrency,
    // A count needs no order, and without one a slow call holds up no other.
    ordered: false,
    signal,
    errorOptions: {},
  });
  return createSequence([visit, count() as OwnStep]);
}
