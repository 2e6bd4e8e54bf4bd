import { isPlainObject } from '../util/objects.js';
import { definitionError, formatKeys, wrongKind } from './issues.js';

/** Refuses options that are no object, or that have a key which would be ignored. */
export function assertOptions(options: unknown, known: readonly string[], owner: string): void {
  if (!isPlainObject(options)) {
    throw wrongKind(`an object as the options of ${owner}`, options, 'INVALID_FIELD');
  }
  assertKnownKeys(options, known, (key) =>
    definitionError(`${owner} has no option ${formatKeys([key])}; it has ${known.join(', ')}`),
  );
}

/** Throws what `refuse` makes of the first key that is not known. */
export function assertKnownKeys(
  given: object,
  known: readonly string[],
  refuse: (key: string) => Error,
): void {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined) throw refuse(unknown);
}
