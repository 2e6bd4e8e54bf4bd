import type { Keys } from '../core/issues.js';
import { readKeys } from '../util/objects.js';
import { isSameKey } from './values.js';

/**
 * Reads the ids, tags and match keys of a body, which decide how it is merged. The merge comes
 * before the validator, and that may write such a key anew, as by `toLowerCase`. The body is then
 * merged once more, with a reader that has the validator's result.
 */
export class KeyReader {
  private readonly reads: [path: Keys, given: unknown][] = [];

  constructor(private readonly validated?: unknown) {}

  /** Reads from `part`, which lies at `path` in the body. */
  read(part: unknown, path: Keys, keys: Keys): unknown {
    const given = readKeys(part, keys);
    if (given === undefined) return undefined;
    const fullPath = [...path, ...keys];
    this.reads.push([fullPath, given]);
    return readKeys(this.validated, fullPath) ?? given;
  }

  /** Whether the validator has changed a key that this reader took from the body. */
  isOutdatedBy(validated: unknown): boolean {
    if (this.validated !== undefined) return false;
    return this.reads.some(
      ([path, given]) => !isSameKey(readKeys(validated, path) ?? given, given),
    );
  }
}
