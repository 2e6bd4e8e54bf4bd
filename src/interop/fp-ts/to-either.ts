import type { Either } from 'fp-ts/lib/Either.js';
import type { Callable, Result } from '../../converter/types/converter.js';
import type { ConverterError } from '../../core/error.js';
import { definitionError } from '../../core/issues.js';
import { isAsync } from '../../core/shape.js';
import { eitherOf } from './either-of.js';
import { type HasSafe, type Needed, safeOf } from './safe-of.js';

const ASYNC = 'the converter is async: use toTaskEither';

/**
 * Makes a function that gives an `Either` of a synchronous converter. A `Left` holds every fault, as `.safe` does.
 *
 * @example
 * ```ts
 * import { check } from 'mapwright';
 * import { toEither } from 'mapwright/fp-ts';
 *
 * toEither(check((qty: number) => qty > 0, 'must be positive'))(2); // => { _tag: 'Right', right: 2 }
 * ```
 */
export function toEither<From, To, Ctx>(
  converter: HasSafe<From, Result<To>, Ctx>,
): Callable<From, Either<ConverterError, To>, Needed<Ctx>>;
export function toEither(converter: unknown): unknown {
  const safe = safeOf(converter);
  if (isAsync(converter)) throw definitionError(ASYNC);
  return (from: unknown, ctx: unknown) => {
    const result = safe(from, ctx);
    if ('then' in result) throw definitionError(ASYNC);
    return eitherOf(result);
  };
}
