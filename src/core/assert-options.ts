import { formatKeys, misuse, wrongKind } from './issues.js';
import { isPlainObject } from './objects.js';

/** Refuses options that are no object, or that have a key which would be ignored. */
export function assertOptions(options: unknown, known: readonly string[], owner: string): void {
  if (!isPlainObject(options)) throw wrongKind(`an object as the options of ${owner}`, options, 'INVALID_FIELD');
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray !== undefined) throw misuse(`${owner} has no option ${formatKeys([stray])}; it has ${known.join(', ')}`);
}
