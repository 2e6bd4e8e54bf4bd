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
 * Gives the first item with the least key, or `undefined` if there are none.
 *
 * @example
 * ```ts
 * import { minBy, pipe } from 'mapwright/strict';
 *
 * pipe([{ net: 7 }, { net: 5 }], minBy('net')); // => { net: 5 }
 * ```
 */
export function minBy<Arg, Out, Ctx, In = Arg, Path extends string = never>(
  by: Callback<In, Arg, Out, Ctx, Ordered> | PathHints<In, Path>,
): Reducer<Item<In, Arg>, Deferred<Item<In, Arg>, Ctx> | undefined, Uninferred<Ctx>>;
export function minBy<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path, Ordered>,
): Reducer<In, In | undefined>;
export function minBy(by: unknown): unknown {
  return createBestFinder(toOperation('map', by, 'minBy'), 'least');
}
