import { type ConverterError, isConverterError, readOrigin } from './error.js';
import { errorOf, issuesAt, misuse } from './issues.js';
import { type ErrorHandling, type FaultLogger, report } from './logger.js';
import { wasRethrown } from './rethrow.js';

/** What a step does with a record whose callback throws. */
export interface SkipOptions {
  /** `'throw'`, the default, stops the run. `'warn'` and `'ignore'` skip the record. */
  readonly errorHandling?: ErrorHandling | undefined;
  /** Hears of each skipped record under `'warn'`. The default is the console. */
  readonly logger?: FaultLogger | undefined;
}

/** Makes a `ConverterError` of anything that was thrown for an item, with the index at the head of its paths. */
export function errorAt(thrown: unknown, index: number): ConverterError {
  const issues = issuesAt(thrown, 'FIELD_CONVERSION', [index], [index], 'step');
  if (!isConverterError(thrown)) return errorOf(issues);
  return errorOf(issues, thrown.source, readOrigin(thrown)?.converterName);
}

/** What stops a run: a `ConverterError` gains the index, unless it is rethrown. Any other passes. */
export function atIndex(thrown: unknown, index: number): unknown {
  return isConverterError(thrown) && !wasRethrown(thrown, 0) ? errorAt(thrown, index) : thrown;
}

/** Gives what to do with a bad record that is skipped, or `undefined` if one stops the run. */
export function skipper(
  options: SkipOptions = {},
): ((thrown: unknown, index: number) => void) | undefined {
  const { errorHandling = 'throw', logger } = options;
  if (errorHandling === 'throw') return undefined;
  if (errorHandling === 'ignore') return () => undefined;
  if (errorHandling === 'warn') return (thrown, index) => report(errorAt(thrown, index), logger);
  throw misuse('errorHandling must be throw, warn or ignore');
}

/** Refuses, when a step is made, a count that is no whole number from `least` up. `Infinity` is one. */
export function assertCount(value: unknown, what: string, least: number): void {
  if (typeof value !== 'number' || !(value >= least) || Math.floor(value) !== value) {
    throw misuse(`${what} must be a whole number, ${least} or more`);
  }
}
