import type { Either } from 'fp-ts/lib/Either.js';
import type { Callable, Result } from '../../converter/types/converter.js';
import type { ConverterError } from '../../core/error.js';
import { definitionError } from '../../core/issues.js';
import { isAsync } from '../../core/shape.js';
import { resultToEither } from './result-to-either.js';
import { getSafeForm, type HasSafe, type NeededContext } from './safe-form.js';

const ASYNC_MESSAGE = 'the converter is async: use toTaskEither';

/**
 * Makes a function that gives an `Either` of a synchronous converter. A `Left` holds every issue,
 * as `.safe` does.
 *
 * @example
 * ```ts
 * import { check } from 'mapwright/strict';
 * import { toEither } from 'mapwright/fp-ts';
 *
 * const positive = toEither(check((qty: number) => qty > 0, 'must be positive'));
 * positive(2); // => { _tag: 'Right', right: 2 }
 * ```
 */
export function toEither<From, To, Ctx>(
  converter: HasSafe<From, Result<To>, Ctx>,
): Callable<From, Either<ConverterError, To>, NeededContext<Ctx>>;
export function toEither(converter: unknown): unknown {
  const safe = getSafeForm(converter);
  if (isAsync(converter)) throw definitionError(ASYNC_MESSAGE);
  return (from: unknown, ctx: unknown) => {
    const result = safe(from, ctx);
    if ('then' in result) throw definitionError(ASYNC_MESSAGE);
    return resultToEither(result);
  };
}
