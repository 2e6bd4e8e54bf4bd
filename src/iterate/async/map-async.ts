import type { Source, Transformer, Uninferred } from '../../compose/types/transformer.js';
import { assertFunction, wrongKind } from '../../core/issues.js';
import type { OwnStep } from '../../core/shape.js';
import { isObject } from '../../util/objects.js';
import { readErrorOptions } from '../bad-items.js';
import { assertBoolean, assertConcurrency, assertSignal } from '../options.js';
import type { Signal } from '../sources/stoppable-iterator.js';
import type { Deferred, Item } from '../types/callback.js';
import type { OnErrorOption, SkipOptions } from '../types/error-options.js';
import { createCallOperator } from './create-call-operator.js';

/**
 * How `mapAsync` runs its calls.
 *
 * @example
 * ```ts
 * import type { MapAsyncOptions } from 'mapwright/strict';
 *
 * const eager: MapAsyncOptions = { concurrency: 8, ordered: false };
 * ```
 */
export interface MapAsyncOptions extends SkipOptions {
  /**
   * The most calls that run at once: 1 by default. At most `2 * concurrency - 1` items are held.
   */
  readonly concurrency?: number | undefined;
  /** `true`, the default, gives results in the order of the source, and `false` as they finish. */
  readonly ordered?: boolean | undefined;
  /** An `AbortSignal`. Aborting closes the source, and the run rejects with the signal's reason. */
  readonly signal?: Signal | undefined;
}

/**
 * Converts each item by an async function of `(item, ctx, index)`, with up to `concurrency` calls
 * at once. The result is always an async iterable, and it stops reading when its consumer does.
 *
 * @example
 * ```ts
 * import { mapAsync, pipe, toArray } from 'mapwright/strict';
 *
 * const fetchName = async (id: number) => `user ${id}`;
 * const names = pipe([1, 2], mapAsync(fetchName, { concurrency: 4 }), toArray());
 * await names; // => ['user 1', 'user 2']
 * ```
 */
export function mapAsync<Arg, Out, Ctx, In = Arg, ErrorCtx = Ctx>(
  fn: (item: Arg, ctx: Ctx, index: number) => Out,
  options?: MapAsyncOptions & OnErrorOption<Deferred<Item<In, Arg>, Ctx>, ErrorCtx>,
): Transformer<Source<Item<In, Arg>>, AsyncIterable<Awaited<Out>>, Ctx & Uninferred<ErrorCtx>>;
export function mapAsync(fn: unknown, options: MapAsyncOptions = {}): unknown {
  assertFunction(fn, 'the argument of mapAsync');
  // Released programs may pass other keys, so those are not refused.
  if (!isObject(options as unknown)) {
    throw wrongKind('an object as the options of mapAsync', options, 'INVALID_FIELD');
  }
  const { concurrency = 1, ordered = true, signal } = options;
  assertConcurrency(concurrency, 'mapAsync');
  assertBoolean(ordered, 'ordered');
  assertSignal(signal);
  const errorOptions = readErrorOptions(options, 'mapAsync');
  return createCallOperator({
    kind: 'map',
    fn: fn as OwnStep,
    concurrency,
    ordered,
    signal,
    errorOptions,
  });
}
