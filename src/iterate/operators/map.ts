import type { Step, Uninferred } from '../../compose/types/transformer.js';
import { definitionError } from '../../core/issues.js';
import { asOwn, isAsync, type OwnStep } from '../../core/shape.js';
import { BadItems, readErrorOptions, skipsBadItems } from '../bad-items.js';
import { createOperator, createStatelessOperator } from '../create-operator.js';
import { toOperation } from '../item-callback.js';
import type {
  Callback,
  CallbackResult,
  Deferred,
  Item,
  ItemPath,
  PathHints,
  PathOrCallback,
  ValueAt,
} from '../types/callback.js';
import type { OnErrorOption, SkipOptions, SyncResult } from '../types/error-options.js';
import { ASYNC_ON_ERROR, SkipGuard } from './skip-guard.js';

/**
 * Converts each item, by a function of `(item, ctx, index)` or by a path. With
 * `onError`, or `errorHandling: 'warn'` or `'ignore'`, an item whose callback throws is skipped.
 *
 * @example
 * ```ts
 * import { map, pipe, toArray } from 'mapwright/strict';
 *
 * pipe([{ net: 5 }, { net: 7 }], map('net'), toArray()); // => [5, 7]
 * ```
 */
export function map<
  Arg,
  Out,
  Ctx,
  In = Arg,
  ErrorCtx = Ctx,
  Handled = void,
  Path extends string = never,
>(
  by: Callback<In, Arg, Out, Ctx> | PathHints<In, Path>,
  options?: SkipOptions &
    OnErrorOption<Deferred<Item<In, Arg>, Ctx>, ErrorCtx, SyncResult<Handled>>,
): Step<Item<In, Arg>, CallbackResult<In, Arg, Out, Ctx>, Uninferred<Ctx & ErrorCtx>>;
export function map<In, Path extends PathOrCallback, Ctx = unknown, Handled = void>(
  path: ItemPath<In, Path>,
  options?: SkipOptions & OnErrorOption<Uninferred<In>, Ctx, SyncResult<Handled>>,
): Step<In, ValueAt<In, Path>, Uninferred<Ctx>>;
// TypeScript 7 prints the error of the last overload alone, so the first stands here again.
export function map<Arg, Out, Ctx, In = Arg, ErrorCtx = Ctx, Handled = void>(
  by: Callback<In, Arg, Out, Ctx>,
  options: SkipOptions & OnErrorOption<Deferred<Item<In, Arg>, Ctx>, ErrorCtx, SyncResult<Handled>>,
): Step<Item<In, Arg>, CallbackResult<In, Arg, Out, Ctx>, Uninferred<Ctx & ErrorCtx>>;
export function map(by: unknown, options?: object): unknown {
  const operation = toOperation('map', by, 'map');
  if (options === undefined) return createStatelessOperator(operation);
  const errorOptions = readErrorOptions(options, 'map');
  if (isAsync(errorOptions.onError)) throw definitionError(ASYNC_ON_ERROR);
  if (!skipsBadItems(errorOptions) && !errorOptions.rethrow)
    return createStatelessOperator(operation);
  const convert = asOwn(operation.fn as OwnStep);
  return createOperator({
    operations: (control) => {
      const guard = new SkipGuard(new BadItems(by, errorOptions, control.run), control);
      return [{ kind: 'attempt', fn: guard.lendTo(convert), guard }];
    },
  });
}
