import { assertKnownKeys } from '../core/assert-options.js';
import { definitionError, wrongKind } from '../core/issues.js';
import { isObject } from '../util/objects.js';

export type Ambiguous = 'earlier' | 'later';

export interface ZoneOptions {
  /**
   * An IANA name, an offset such as `'+05:30'`, or `'local'` for the machine's zone when the step
   * is made. The default is UTC.
   */
  readonly zone?: string | undefined;
}

export interface WallClockOptions extends ZoneOptions {
  /**
   * Which instant to take for a wall-clock time that a clock change skips or repeats. The default
   * is an error.
   */
  readonly ambiguous?: Ambiguous | undefined;
}

/** Refuses a key that is not known: a misspelt `zone` would otherwise mean UTC. */
export function assertOnlyKeys(given: unknown, known: readonly string[], what: string): void {
  if (!isObject(given) || Array.isArray(given)) {
    throw wrongKind(`an object as the ${what}`, given, 'INVALID_FIELD');
  }
  assertKnownKeys(given, known, (key) =>
    definitionError(`the ${what} may hold ${known.join(', ')}, but not ${JSON.stringify(key)}`),
  );
}

export function assertTimeOptions(options: WallClockOptions, ...known: string[]): void {
  assertOnlyKeys(options, known, 'options');
  if (![undefined, 'earlier', 'later'].includes(options.ambiguous)) {
    throw definitionError("ambiguous must be 'earlier' or 'later'");
  }
}
