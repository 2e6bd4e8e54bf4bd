// The names that clients send.

import { createError, describeKind, type Keys } from '../core/issues.js';
import { describeChoices } from '../util/constants.js';

/** Writes a target path as a rule does, with no `?`. */
export function toName(keys: Keys): string {
  const needsQuotes = (key: string): boolean =>
    key === '' || key.includes('.') || key.startsWith('["');
  return keys.map((key) => (needsQuotes(`${key}`) ? `["${key}"]` : key)).join('.');
}

/** Gives what a name stands for, or refuses it in the API's own terms. */
export function lookUp<Value>(offered: ReadonlyMap<string, Value>, name: unknown): Value {
  const value = offered.get(name as string);
  if (value !== undefined) return value;
  if (typeof name !== 'string')
    throw refuseQuery(`expected text as a field's name, but got ${describeKind(name)}`);
  const choices = offered.size > 0 ? `: ${describeChoices(offered.keys())}` : '';
  throw refuseQuery(`is not offered${choices}`, name.split('.'));
}

/** Both paths are the API's, so a handler may show either. */
export function refuseQuery(message: string, path: Keys = [], cause?: unknown): Error {
  return createError([{ type: 'VALIDATION', message, path, sourcePath: path, cause }]);
}
