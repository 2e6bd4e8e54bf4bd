import type { Either } from 'fp-ts/lib/Either.js';
import type { Result } from '../../converter/types/converter.js';
import type { ConverterError } from '../../core/error.js';

export function resultToEither<T>(result: Result<T>): Either<ConverterError, T> {
  return result.ok ? { _tag: 'Right', right: result.value } : { _tag: 'Left', left: result.error };
}
