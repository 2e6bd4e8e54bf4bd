import { fuse } from '../engine/loop/fuse.js';
import { assertParts, feed, flatParts } from './parts.js';
import type { Pipe } from './types/pipe.js';

/**
 * Runs a value through some parts at once, as a `sequence` of them would. It has no context to give.
 *
 * @example
 * ```ts
 * import { filter, map, pipe, sum } from 'mapwright';
 *
 * const orders = [{ paid: true, net: 5 }, { paid: false, net: 7 }];
 * pipe(orders, filter('paid'), map('net'), sum()); // => 5
 * ```
 */
export const pipe = ((input: unknown, ...parts: unknown[]): unknown => {
  assertParts(parts, 'pipe');
  return feed(fuse(flatParts(parts)), 0, input);
}) as Pipe;
