import { wasRethrown } from './behind-function.js';
import { type ConverterError, isConverterError, readOrigin } from './error.js';
import { createError, definitionError, placeIssues } from './issues.js';

/**
 * Makes a `ConverterError` of anything that was thrown for an item, with the index at the head of
 * its paths.
 */
export function errorAt(thrown: unknown, index: number): ConverterError {
  const issues = placeIssues(thrown, 'FIELD_CONVERSION', [index], [index], 'step');
  if (!isConverterError(thrown)) return createError(issues);
  return createError(issues, thrown.source, readOrigin(thrown)?.converterName);
}

/**
 * Gives the error that stops a loop. A `ConverterError` gains the item's index, unless the
 * `rethrow` option chose it. Any other error stays as it is.
 */
export function addIndex(thrown: unknown, index: number): unknown {
  return isConverterError(thrown) && !wasRethrown(thrown) ? errorAt(thrown, index) : thrown;
}

/** Refuses, at definition, a count that is not an integer from `least` up, or `Infinity`. */
export function assertCount(value: unknown, what: string, least: number): void {
  const isCount = typeof value === 'number' && value >= least && Math.floor(value) === value;
  if (!isCount) {
    throw definitionError(`${what} must be a whole number, ${least} or more`);
  }
}
