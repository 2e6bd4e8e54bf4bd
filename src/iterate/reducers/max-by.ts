import type { Reducer, Uninferred } from '../../compose/types/transformer.js';
import { toOperation } from '../item-callback.js';
import type {
  Callback,
  Deferred,
  Item,
  ItemPath,
  Ordered,
  PathHints,
  PathOrCallback,
} from '../types/callback.js';
import { createBestFinder } from './best-finder.js';

/**
 * Gives the first item with the greatest key, or `undefined` if there are none.
 *
 * @example
 * ```ts
 * import { maxBy, pipe } from 'mapwright/strict';
 *
 * pipe([{ net: 7 }, { net: 5 }], maxBy('net')); // => { net: 7 }
 * ```
 */
export function maxBy<Arg, Out, Ctx, In = Arg, Path extends string = never>(
  by: Callback<In, Arg, Out, Ctx, Ordered> | PathHints<In, Path>,
): Reducer<Item<In, Arg>, Deferred<Item<In, Arg>, Ctx> | undefined, Uninferred<Ctx>>;
export function maxBy<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path, Ordered>,
): Reducer<In, In | undefined>;
export function maxBy(by: unknown): unknown {
  return createBestFinder(toOperation('map', by, 'maxBy'), 'greatest');
}
