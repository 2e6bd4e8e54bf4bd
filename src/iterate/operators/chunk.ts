import type { Step } from '../../compose/types/transformer.js';
import { assertCount } from '../../core/item-error.js';
import { createChunker } from './chunker.js';

/**
 * Groups items into arrays of a size. The last may be shorter.
 *
 * @example
 * ```ts
 * import { chunk, pipe, toArray } from 'mapwright';
 *
 * pipe([1, 2, 3], chunk(2), toArray()); // => [[1, 2], [3]]
 * ```
 */
export function chunk<In>(size: number): Step<In, In[]>;
export function chunk(size: number): unknown {
  assertCount(size, 'the size of chunk', 1);
  return createChunker((_item, _ctx, index) => (index + 1) % size === 0);
}
