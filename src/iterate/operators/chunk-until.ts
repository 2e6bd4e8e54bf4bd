import type { Step, Uninferred } from '../../compose/types/transformer.js';
import { toItemCallback } from '../item-callback.js';
import type { Callback, Deferred, Item, ItemPath, PathOrCallback } from '../types/callback.js';
import { createChunker } from './chunker.js';

/**
 * Groups items into arrays, ending each with the item that passes the test. The remainder comes
 * last.
 *
 * @example
 * ```ts
 * import { chunkUntil, pipe, toArray } from 'mapwright';
 *
 * pipe(['a', '.', 'b'], chunkUntil((item) => item === '.'), toArray()); // => [['a', '.'], ['b']]
 * ```
 */
export function chunkUntil<Arg, Out, Ctx, In = Arg>(
  test: Callback<In, Arg, Out, Ctx>,
): Step<Item<In, Arg>, Deferred<Item<In, Arg>, Ctx>[], Uninferred<Ctx>>;
export function chunkUntil<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path>,
): Step<In, In[]>;
export function chunkUntil(test: unknown): unknown {
  return createChunker(toItemCallback(test, 'chunkUntil'));
}
