import { ignore } from '../core/cursor.js';
import { definitionError } from '../core/issues.js';
import { isThenable } from '../util/objects.js';

/** Throws if a result that nothing would await is a promise. */
export function refusePromise(result: unknown, message: string): void {
  if (!isThenable(result)) return;
  // The error below is the one to report.
  Promise.resolve(result).catch(ignore);
  throw definitionError(message);
}
