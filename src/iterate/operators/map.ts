import type { Step, Uninferred } from '../../compose/types/transformer.js';
import { createSkipHandler, type SkipOptions } from '../../core/item-error.js';
import { attempt } from '../../core/rethrow.js';
import { asOwn, type OwnStep } from '../../core/shape.js';
import { enterLenientRun } from '../../engine/enter-run.js';
import type { ItemCallback } from '../../engine/loop/stage.js';
import { createOperator, createStatelessOperator } from '../create-operator.js';
import { toOperation } from '../item-callback.js';
import type {
  Callback,
  CallbackResult,
  Item,
  ItemPath,
  PathOrCallback,
  ValueAt,
} from '../types/callback.js';

/**
 * Converts each item, by a function of `(item, ctx, index)` or by a path. With
 * `errorHandling: 'warn'` or `'ignore'`, an item whose callback throws is skipped.
 *
 * @example
 * ```ts
 * import { map, pipe, toArray } from 'mapwright';
 *
 * pipe([{ net: 5 }, { net: 7 }], map('net'), toArray()); // => [5, 7]
 * ```
 */
export function map<Arg, Out, Ctx, In = Arg>(
  by: Callback<In, Arg, Out, Ctx>,
  options?: SkipOptions,
): Step<Item<In, Arg>, CallbackResult<In, Arg, Out, Ctx>, Uninferred<Ctx>>;
export function map<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path>,
  options?: SkipOptions,
): Step<In, ValueAt<In, Path>>;
export function map(by: unknown, options?: SkipOptions): unknown {
  const operation = toOperation('map', by, 'map');
  const skip = createSkipHandler(options);
  if (!skip) return createStatelessOperator(operation);
  const convert = asOwn(operation.fn as OwnStep);
  return createOperator({
    operations: (control) => {
      const run = enterLenientRun(control.run);
      // No operation both converts and drops, so a filter makes the call and a map hands on its
      // result.
      let result: unknown;
      const succeeds: ItemCallback = (item, ctx, index) => {
        const call = (): boolean => {
          result = convert(item, ctx, index, run);
          return true;
        };
        return attempt(run, call, (thrown) => {
          skip(thrown, index);
          return false;
        });
      };
      return [
        { kind: 'filter', fn: succeeds },
        { kind: 'map', fn: () => result },
      ];
    },
  });
}
