import { wrongKind } from '../../core/issues.js';
import { isObject } from '../../util/objects.js';

export function assertIoTs(type: unknown, what: string): void {
  if (
    isObject(type) &&
    ['is', 'validate', 'encode'].every((key) => typeof type[key] === 'function')
  )
    return;
  throw wrongKind(`an io-ts type as ${what}`, type, 'INVALID_FIELD');
}
