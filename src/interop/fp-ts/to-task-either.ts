import type { TaskEither } from 'fp-ts/lib/TaskEither.js';
import type { Callable, Result } from '../../converter/types/converter.js';
import type { ConverterError } from '../../core/error.js';
import { eitherOf } from './either-of.js';
import { type HasSafe, type Needed, safeOf } from './safe-of.js';

/**
 * Makes a function that gives a `TaskEither` of any converter. The conversion runs each time the task is called.
 *
 * @example
 * ```ts
 * import { createAsyncConverter } from 'mapwright';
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
): Callable<From, TaskEither<ConverterError, To>, Needed<Ctx>>;
export function toTaskEither<From, To, Ctx>(
  converter: (from: From, ctx: Ctx) => Promise<To>,
): Callable<From, TaskEither<ConverterError, To>, Needed<Ctx>>;
export function toTaskEither(converter: unknown): unknown {
  const safe = safeOf(converter);
  return (from: unknown, ctx: unknown) => async () => eitherOf(await safe(from, ctx));
}
