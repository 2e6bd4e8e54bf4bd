import type { Reducer, Uninferred } from '../../compose/types/transformer.js';
import type { Result } from '../../converter/types/converter.js';
import type { ConverterError } from '../../core/error.js';
import { errorAt } from '../../core/item-error.js';
import { rethrowClock, rethrowIfWanted } from '../../core/rethrow.js';
import { getShape } from '../../core/shape.js';
import { isLenient } from '../../core/walk.js';
import type { ItemCallback } from '../../engine/loop/stage.js';
import { createReducer } from '../create-operator.js';
import { toItemCallback } from '../item-callback.js';
import type { Callback, CallbackResult, Item } from '../types/callback.js';

/**
 * Converts every item, and gives the values and the errors. Each item is in one of the two lists,
 * and the paths of an error start with its item's index.
 *
 * @example
 * ```ts
 * import { convertAll, pipe } from 'mapwright';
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
  const convert = toItemCallback(converter, 'convertAll', false);
  let collect: SafeForm | undefined;
  return createReducer<{ values: unknown[]; errors: ConverterError[] }>({
    start: () => ({ values: [], errors: [] }),
    step: (all, item, ctx, index) => {
      const since = rethrowClock.now;
      try {
        collect ??= chooseSafeForm(convert);
        const result = collect(item, ctx, index);
        if (result.ok) all.values.push(result.value);
        else all.errors.push(errorAt(result.error, index));
      } catch (thrown) {
        rethrowIfWanted(thrown, since);
        all.errors.push(errorAt(thrown, index));
      }
      return all;
    },
  });
}

type SafeForm = (item: unknown, ctx: unknown, index: number) => Result<unknown>;

/**
 * `.safe` finds every issue of an item, but a lenient converter was asked to go on without the
 * field.
 */
function chooseSafeForm(convert: ItemCallback): SafeForm {
  const { safe } = convert as { safe?: SafeForm };
  if (safe && getShape(convert) && !isLenient(convert)) return safe;
  return (item, ctx, index) => ({ ok: true, value: convert(item, ctx, index) });
}
