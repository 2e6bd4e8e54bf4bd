import { isAsync } from '../core/shape.js';
import { collectStages, fuse } from '../engine/loop/fuse.js';
import { createPipeline, runPipeline } from '../engine/loop/pipeline.js';
import { assertParts, flattenParts, runParts } from './parts.js';
import type { Pipe } from './types/pipe.js';

/**
 * Runs a value through some parts at once, as a `sequence` of them would. It has no context to
 * give.
 *
 * @example
 * ```ts
 * import { filter, map, pipe, sum } from 'mapwright/strict';
 *
 * const orders = [{ paid: true, net: 5 }, { paid: false, net: 7 }];
 * pipe(orders, filter('paid'), map('net'), sum()); // => 5
 * ```
 */
export const pipe = ((input: unknown, ...parts: unknown[]): unknown => {
  // A pipe is set up anew at each call, so the usual one, a single loop, takes the short way.
  const stages = collectStages(parts, 0);
  const isOneLoop = stages.length > 0 && stages.length === parts.length;
  if (isOneLoop) return runPipeline(createPipeline(stages), input, undefined);
  assertParts(parts, 'pipe');
  try {
    return runParts(fuse(flattenParts(parts)), 0, input);
  } catch (thrown) {
    // The caller was promised a promise, even if the error comes before the async part.
    if (parts.some(isAsync)) return Promise.reject(thrown);
    throw thrown;
  }
}) as Pipe;
