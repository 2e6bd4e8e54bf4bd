import type { Either } from 'fp-ts/lib/Either.js';
import type { Converter } from '../../converter/types/converter.js';
import { isConverterError } from '../../core/error.js';
import { assertFunction, refusal, wrongKind } from '../../core/issues.js';
import { withSafe } from '../../engine/safe.js';
import { assertVersion2 } from '../assert-version-2.js';
import type { NeededContext } from './safe-form.js';

/**
 * Makes a step of a function that gives an `Either`. A `Left` of text is the message, a
 * `ConverterError` keeps its issues, and any other becomes the cause.
 *
 * @example
 * ```ts
 * import { left, right } from 'fp-ts/lib/Either.js';
 * import { fromEither } from 'mapwright/fp-ts';
 *
 * const half = fromEither((count: number) =>
 *   count % 2 ? left('must be even') : right(count / 2),
 * );
 * half(8); // => 4
 * ```
 */
export function fromEither<From, To, Ctx>(
  fn: (value: From, ctx: Ctx) => Either<unknown, To>,
): Converter<From, NoInfer<To>, NeededContext<Ctx>>;
export function fromEither(
  fn: (value: unknown, ctx: unknown) => Either<unknown, unknown>,
): unknown {
  assertFunction(fn, 'the argument of fromEither');
  return withSafe((value, ctx) => {
    const result = fn(value, ctx);
    assertVersion2(result, 'fp-ts');
    if (result?._tag === 'Right') return result.right;
    if (result?._tag !== 'Left') {
      throw wrongKind('an Either from the function', result, 'INVALID_FIELD');
    }
    const { left } = result;
    if (isConverterError(left)) throw left;
    const message = typeof left === 'string' ? left : 'the function gave a Left';
    throw refusal(message, 'FIELD_CONVERSION', [], left);
  });
}
