import type { TaskEither } from 'fp-ts/lib/TaskEither.js';
import type { Callable, Result } from '../../converter/types/converter.js';
import type { ConverterError } from '../../core/error.js';
import { resultToEither } from './result-to-either.js';
import { getSafeForm, type HasSafe, type NeededContext } from './safe-form.js';

/**
 * Makes a function that gives a `TaskEither` of any converter. The conversion runs each time the
 * task is called.
 *
 * @example
 * ```ts
 * import { createAsyncConverter } from 'mapwright/strict';
 * import { toTaskEither } from 'mapwright/fp-ts';
 *
 * const toLabel = createAsyncConverter<{ id: number }, { label: string }>()(({ field }) => [
 *   field('label', async (from) => `#${from.id}`),
 * ]);
 * const task = toTaskEither(toLabel)({ id: 7 });
 * ```
 */
export function toTaskEither<From, To, Ctx>(
  converter: HasSafe<From, Result<To> | Promise<Result<To>>, Ctx>,
): Callable<From, TaskEither<ConverterError, To>, NeededContext<Ctx>>;
export function toTaskEither<From, To, Ctx>(
  converter: (from: From, ctx: Ctx) => Promise<To>,
): Callable<From, TaskEither<ConverterError, To>, NeededContext<Ctx>>;
export function toTaskEither(converter: unknown): unknown {
  const safe = getSafeForm(converter);
  return (from: unknown, ctx: unknown) => async () => resultToEither(await safe(from, ctx));
}
