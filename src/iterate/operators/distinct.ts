import type { Step, Uninferred } from '../../compose/types/transformer.js';
import { assertOptions } from '../../core/assert-options.js';
import { assertCount } from '../../core/item-error.js';
import type { ItemCallback } from '../../engine/loop/stage.js';
import { createOperator } from '../create-operator.js';
import { toItemCallback } from '../item-callback.js';
import { secondArgument } from '../options.js';
import type {
  Callback,
  Deferred,
  Item,
  ItemPath,
  PathHints,
  PathOrCallback,
} from '../types/callback.js';
import { RecentKeys } from './recent-keys.js';

interface DistinctOptions {
  /** How many keys to remember: those that were seen last. All of them by default. */
  readonly window?: number | undefined;
}

/**
 * Keeps the first item for each key, or of each value. Keys are compared as a `Set` does, and all
 * of them are held unless there is a `window`. So items whose key is `undefined` are repeats of
 * each other, and a fresh array, object or `Date` equals no other: join several fields into text.
 *
 * @example
 * ```ts
 * import { distinct, pipe, toArray } from 'mapwright/strict';
 *
 * pipe([1, 2, 1], distinct(), toArray()); // => [1, 2]
 * ```
 */
export function distinct<In>(): Step<In, In>;
export function distinct<Arg, Out, Ctx, In = Arg, Path extends string = never>(
  by: Callback<In, Arg, Out, Ctx> | PathHints<In, Path>,
  options?: DistinctOptions,
): Step<Item<In, Arg>, Deferred<Item<In, Arg>, Ctx>, Uninferred<Ctx>>;
export function distinct<In, Path extends PathOrCallback>(
  path: ItemPath<In, Path>,
  options?: DistinctOptions,
): Step<In, In>;
export function distinct(...args: [by?: unknown, options?: DistinctOptions]): unknown {
  const [by] = args;
  const options = secondArgument(args) ?? {};
  const getKey = args.length === 0 ? undefined : toItemCallback(by, 'distinct');
  assertOptions(options, ['window'], 'distinct');
  const { window } = options;
  if (window !== undefined) assertCount(window, 'the window of distinct', 1);
  return createOperator({
    operations: () => {
      const seen = window === undefined ? new AllKeys() : new RecentKeys(window);
      const isNew: ItemCallback = (item, ctx, index) =>
        seen.see(getKey ? getKey(item, ctx, index) : item);
      return [{ kind: 'filter', fn: isNew }];
    },
  });
}

class AllKeys {
  private readonly keys = new Set<unknown>();

  /** Adds a key, and tells whether it is new. */
  see(key: unknown): boolean {
    // Comparing sizes takes one look-up, where `has` and `add` take two.
    const sizeBefore = this.keys.size;
    return this.keys.add(key).size > sizeBefore;
  }
}
