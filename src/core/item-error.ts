import { type ConverterError, isConverterError, readOrigin } from './error.js';
import { createError, definitionError, placeIssues } from './issues.js';
import { type ErrorHandling, type ErrorLogger, report } from './logger.js';
import { wasRethrown } from './rethrow.js';

/** What a step does with a record whose callback throws. */
export interface SkipOptions {
  /** `'throw'`, the default, stops the run. `'warn'` and `'ignore'` skip the record. */
  readonly errorHandling?: ErrorHandling | undefined;
  /** Hears of each skipped record under `'warn'`. The default is the console. */
  readonly logger?: ErrorLogger | undefined;
}

/** Makes a `ConverterError` of anything that was thrown for an item, with the index at the head of its paths. */
export function errorAt(thrown: unknown, index: number): ConverterError {
  const issues = placeIssues(thrown, 'FIELD_CONVERSION', [index], [index], 'step');
  if (!isConverterError(thrown)) return createError(issues);
  return createError(issues, thrown.source, readOrigin(thrown)?.converterName);
}

/** What stops a run: a `ConverterError` gains the index, unless it is rethrown. Any other passes. */
export function addIndex(thrown: unknown, index: number): unknown {
  return isConverterError(thrown) && !wasRethrown(thrown, 0) ? errorAt(thrown, index) : thrown;
}

/** Gives what to do with a bad record that is skipped, or `undefined` if one stops the run. */
export function createSkipHandler(
  options: SkipOptions = {},
): ((thrown: unknown, index: number) => void) | undefined {
  const { errorHandling = 'throw', logger } = options;
  if (errorHandling === 'throw') return undefined;
  if (errorHandling === 'ignore') return () => undefined;
  if (errorHandling === 'warn') return (thrown, index) => report(errorAt(thrown, index), logger);
  throw definitionError('errorHandling must be throw, warn or ignore');
}

/** Refuses, when a step is made, a count that is no whole number from `least` up. `Infinity` is one. */
export function assertCount(value: unknown, what: string, least: number): void {
  if (typeof value !== 'number' || !(value >= least) || Math.floor(value) !== value) {
    throw definitionError(`${what} must be a whole number, ${least} or more`);
  }
}
