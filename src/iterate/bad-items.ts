// What `map` and `mapAsync` do with an item whose call fails.

import { noteDrop } from '../core/drops.js';
import { assertType, definitionError } from '../core/issues.js';
import { errorAt } from '../core/item-error.js';
import { report } from '../core/logger.js';
import { addRethrow, type Run } from '../core/run.js';
import { ensureRun, enterLenientRun } from '../engine/enter-run.js';
import { canCollect, startCollecting } from '../engine/safe.js';
import type { ErrorOptions } from './types/error-options.js';

/** Checks the options about errors, and gives a copy of them. */
export function readErrorOptions(options: ErrorOptions, operator: string): ErrorOptions {
  const { errorHandling, logger, onError, rethrow } = options;
  if (![undefined, 'throw', 'warn', 'ignore'].includes(errorHandling)) {
    throw definitionError('errorHandling must be throw, warn or ignore');
  }
  if (rethrow !== undefined) assertType(rethrow, 'function', 'the rethrow option');
  if (onError !== undefined) assertType(onError, 'function', 'the onError option');
  if (onError && errorHandling) {
    throw definitionError(`${operator} takes onError or errorHandling, but not both`);
  }
  return { errorHandling, logger, onError, rethrow };
}

export function skipsBadItems({ errorHandling = 'throw', onError }: ErrorOptions): boolean {
  return onError !== undefined || errorHandling !== 'throw';
}

/** The bad items of one pass over a source. It keeps only their number. */
export class BadItems {
  readonly areSkipped: boolean;
  private readonly run: Run;
  private readonly collects: boolean;
  private failed = 0;

  constructor(
    fn: unknown,
    private readonly options: ErrorOptions,
    outer: Run | undefined,
  ) {
    this.areSkipped = skipsBadItems(options);
    const run = this.areSkipped ? enterLenientRun(outer) : ensureRun(outer);
    this.run = addRethrow(run, options.rethrow);
    // To collect, each item would have to leave the graph of `preserveReferences`.
    this.collects = options.onError !== undefined && !run.graph && canCollect(fn);
  }

  /** Gives the run for the call on one item. */
  createRun(): Run {
    return this.collects ? startCollecting(this.run) : this.run;
  }

  /** Tells whoever asked that an item is skipped, and gives what `onError` returned. */
  report(thrown: unknown, item: unknown, ctx: unknown, index: number): unknown {
    const { errorHandling, logger, onError } = this.options;
    if (errorHandling === 'warn') report(errorAt(thrown, index), logger);
    this.failed++;
    noteDrop('items');
    return onError?.(errorAt(thrown, index), ctx, { item, index, failed: this.failed });
  }
}
