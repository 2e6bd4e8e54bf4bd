import type { ConverterError, ConverterErrorType } from './error.js';
import { type Keys, refusal } from './issues.js';

/** Makes the error for an operation that would copy a row's own keys, which are not its columns. */
export function refuseOrmRow(who: string, type: ConverterErrorType, path?: Keys): ConverterError {
  const message = `${who} cannot copy the keys of an ORM's row, which are not its columns`;
  return refusal(`${message}: call its toJSON() first`, type, path);
}
