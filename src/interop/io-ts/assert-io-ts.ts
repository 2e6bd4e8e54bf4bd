import { wrongKind } from '../../core/issues.js';
import { isObject } from '../../util/objects.js';

const METHODS = ['is', 'validate', 'encode'];

export function assertIoTs(type: unknown, what: string): void {
  const isIoTsType = isObject(type) && METHODS.every((key) => typeof type[key] === 'function');
  if (!isIoTsType) throw wrongKind(`an io-ts type as ${what}`, type, 'INVALID_FIELD');
}
