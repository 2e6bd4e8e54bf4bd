import type { Source, Transformer } from '../../compose/types/transformer.js';
import { Cursor } from '../../core/cursor.js';
import { assertFunction, definitionError, wrongKind } from '../../core/issues.js';
import { assertCount, createSkipHandler, type SkipOptions } from '../../core/item-error.js';
import { ASYNC_STAGE } from '../../core/marks.js';
import { asOwn, type OwnStep, takesRun } from '../../core/shape.js';
import { openSource } from '../../core/sources.js';
import { resolveContext } from '../../engine/context.js';
import { ensureRun, enterLenientRun } from '../../engine/enter-run.js';
import { takingRun, toItemRun } from '../../engine/item-run.js';
import { isObject } from '../../util/objects.js';
import { type Signal, StoppableIterator } from '../sources/stoppable-iterator.js';
import { type ItemCall, TaskPool, type TaskPoolSettings } from './task-pool.js';

/**
 * How `mapAsync` runs its calls.
 *
 * @example
 * ```ts
 * import type { MapAsyncOptions } from 'mapwright';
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
 * import { mapAsync, pipe, toArray } from 'mapwright';
 *
 * const fetchName = async (id: number) => `user ${id}`;
 * const names = pipe([1, 2], mapAsync(fetchName, { concurrency: 4 }), toArray());
 * await names; // => ['user 1', 'user 2']
 * ```
 */
export function mapAsync<In, Out, Ctx>(
  fn: (item: In, ctx: Ctx, index: number) => Out,
  options?: MapAsyncOptions,
): Transformer<Source<In>, AsyncIterable<Awaited<Out>>, Ctx>;
export function mapAsync(
  fn: (item: unknown, ctx: unknown, index: number) => unknown,
  options: MapAsyncOptions = {},
): unknown {
  assertFunction(fn, 'the argument of mapAsync');
  const settings = readSettings(options);
  const { signal } = options;
  const convert = asOwn(fn as OwnStep);
  const operator: OwnStep = (input, givenCtx, _extra, givenRun): AsyncIterable<unknown> => {
    // Bad input is refused at the call, where the stack trace helps, and not at the first pull.
    openSource(input);
    const ctx = resolveContext(givenCtx, undefined);
    const call: ItemCall = (item, index, run) => convert(item, ctx, index, run);
    return {
      [Symbol.asyncIterator]: () => {
        const run = (settings.skip ? enterLenientRun : ensureRun)(toItemRun(givenRun));
        // Whichever item meets a source first makes its target, so a graph is converted in order.
        const concurrency = run.graph && takesRun(fn) ? 1 : settings.concurrency;
        const pool = new TaskPool(new Cursor(input), call, run, { ...settings, concurrency });
        return new StoppableIterator(pool, signal);
      },
    };
  };
  return Object.assign(takingRun(operator), { [ASYNC_STAGE]: { fn, options } });
}

function readSettings(options: MapAsyncOptions): TaskPoolSettings {
  if (!isObject(options as unknown)) {
    throw wrongKind('an object as the options of mapAsync', options, 'INVALID_FIELD');
  }
  const { concurrency = 1, ordered = true, signal } = options;
  assertCount(concurrency, 'the concurrency of mapAsync', 1);
  if (!Number.isFinite(concurrency)) {
    throw definitionError('the concurrency of mapAsync must be finite: it bounds the buffer');
  }
  if (typeof ordered !== 'boolean') {
    throw wrongKind('a boolean as the option ordered', ordered, 'INVALID_FIELD');
  }
  if (signal !== undefined && !isSignal(signal)) {
    throw wrongKind('an AbortSignal as the option signal', signal, 'INVALID_FIELD');
  }
  return { concurrency, ordered, skip: createSkipHandler(options) };
}

function isSignal(signal: Partial<Signal> | null): boolean {
  return typeof signal?.aborted === 'boolean' && typeof signal.addEventListener === 'function';
}
