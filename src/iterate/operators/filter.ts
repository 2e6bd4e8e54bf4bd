import type { Step, Uninferred } from '../../compose/types/transformer.js';
import { createStatelessOperator } from '../create-operator.js';
import { toOperation } from '../item-callback.js';
import type {
  Item,
  ItemPath,
  Kept,
  PathHints,
  PathOrCallback,
  Predicate,
} from '../types/callback.js';

type Falsy = false | 0 | 0n | '' | null | undefined;

/**
 * Keeps the items that pass a test of `(item, ctx, index)`, or whose value at a path is truthy.
 * With no argument, it keeps truthy items. A type guard narrows them.
 *
 * @example
 * ```ts
 * import { filter, pipe, toArray } from 'mapwright/strict';
 *
 * pipe([0, 1, null, 2], filter(), toArray()); // => [1, 2]
 * ```
 */
export function filter<In>(): Step<In, Uninferred<Exclude<In, Falsy>>>;
export function filter<Arg, Out, Ctx, Guard, In = Arg, Path extends string = never>(
  test: Predicate<In, Arg, Out, Ctx, Guard> | PathHints<In, Path>,
): Step<Item<In, Arg>, Kept<In, Arg, Guard, Ctx>, Uninferred<Ctx>>;
export function filter<In, Path extends PathOrCallback>(path: ItemPath<In, Path>): Step<In, In>;
export function filter(...args: unknown[]): unknown {
  const test = args.length === 0 ? Boolean : args[0];
  return createStatelessOperator(toOperation('filter', test, 'filter'));
}
