import type { Reducer, Uninferred } from '../../compose/types/transformer.js';
import { noteDrop } from '../../core/drops.js';
import type { ConverterError } from '../../core/error.js';
import { errorAt } from '../../core/item-error.js';
import { attempt } from '../../core/rethrow.js';
import type { Run } from '../../core/run.js';
import { asOwn, type OwnStep } from '../../core/shape.js';
import { enterLenientRun } from '../../engine/enter-run.js';
import { canCollect, convertSafely } from '../../engine/safe.js';
import { createReducer } from '../create-operator.js';
import { toItemCallback } from '../item-callback.js';
import type { Callback, CallbackResult, Item } from '../types/callback.js';

/**
 * Converts every item, and gives the values and the errors. Each item is in one of the two lists,
 * and the paths of an error start with its item's index.
 *
 * @example
 * ```ts
 * import { convertAll, pipe } from 'mapwright/strict';
 *
 * const { values, errors } = pipe(['1', 'x'], convertAll((text) => BigInt(text)));
 * [values, errors[0]?.issues[0]?.path]; // => [[1n], [1]]
 * ```
 */
export function convertAll<Arg, Out, Ctx, In = Arg>(
  converter: Callback<In, Arg, Out, Ctx>,
): Reducer<
  Item<In, Arg>,
  { values: CallbackResult<In, Arg, Out, Ctx>[]; errors: ConverterError[] },
  Uninferred<Ctx>
>;
export function convertAll(converter: unknown): unknown {
  const convert = toItemCallback(converter, 'convertAll', false) as OwnStep;
  const own = asOwn(convert);
  let collects: boolean | undefined;

  const tryItem = (item: unknown, ctx: unknown, index: number, run: Run): Outcome => {
    collects ??= canCollect(convert);
    const call = (): unknown =>
      collects
        ? convertSafely(convert, item, ctx, run)
        : { ok: true, value: own(item, ctx, index, run) };
    return attempt(run, call, (error) => ({ ok: false, error })) as Outcome;
  };

  return createReducer<{ values: unknown[]; errors: ConverterError[] }>(
    {
      start: () => ({ values: [], errors: [] }),
      step: (all, item, _ctx, index) => {
        const outcome = item as Outcome;
        if (outcome.ok) {
          all.values.push(outcome.value);
        } else {
          noteDrop('items');
          all.errors.push(errorAt(outcome.error, index));
        }
        return all;
      },
    },
    (control) => {
      const run = enterLenientRun(control.run);
      return [{ kind: 'map', fn: (item, ctx, index) => tryItem(item, ctx, index, run) }];
    },
  );
}

type Outcome = { ok: true; value: unknown } | { ok: false; error: unknown };
