import type { Step, Uninferred } from '../../compose/types/transformer.js';
import type { ItemCallback } from '../../engine/loop/stage.js';
import { createOperator } from '../create-operator.js';
import { toItemCallback } from '../item-callback.js';
import type {
  Callback,
  Deferred,
  Item,
  ItemPath,
  PathHints,
  PathOrCallback,
} from '../types/callback.js';

/**
 * Groups items into arrays, ending each with the item that passes the test. The remainder comes
 * last.
 *
 * @example
 * ```ts
 * import { chunkUntil, pipe, toArray } from 'mapwright/strict';
 *
 * pipe(['a', '.', 'b'], chunkUntil((item) => item === '.'), toArray()); // => [['a', '.'], ['b']]
 * ```
 */
export function chunkUntil<Arg, Out, Ctx, In = Arg, Path extends string = never>(
  test: Callback<In, Arg, Out, Ctx> | PathHints<In, Path>,
): Step<Item<In, Arg>, Deferred<Item<In, Arg>, Ctx>[], Uninferred<Ctx>>;
export function chunkUntil<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path>,
): Step<In, In[]>;
export function chunkUntil(test: unknown): unknown {
  const isLast = toItemCallback(test, 'chunkUntil');
  return createOperator({
    output: 'chunked',
    operations: (control) => {
      let chunk: unknown[] = [];
      const collect: ItemCallback = (item, ctx, index) => {
        chunk.push(item);
        return isLast(item, ctx, index);
      };
      const release = (): unknown[] => {
        const full = chunk;
        chunk = [];
        return full;
      };
      control.flush = () => (chunk.length ? release() : undefined);
      return [
        { kind: 'filter', fn: collect },
        { kind: 'map', fn: release },
      ];
    },
  });
}
