import type { Reducer, Uninferred } from '../../compose/types/transformer.js';
import type { Fold } from '../../engine/loop/stage.js';
import { isMap, isSet } from '../../util/brands.js';
import { clone } from '../../util/clone.js';
import { isObject } from '../../util/objects.js';
import { createReducer } from '../create-operator.js';
import { toItemCallback } from '../item-callback.js';
import type { CheckedResult, Deferred } from '../types/callback.js';

/**
 * Folds the items into a total, by a function of `(total, item, ctx, index)`. Each run starts from
 * its own copy of the initial value.
 *
 * @example
 * ```ts
 * import { pipe, reduce } from 'mapwright/strict';
 *
 * pipe([2, 3], reduce((total, item) => total * item, 1)); // => 6
 * ```
 */
export function reduce<In, Total, Out, Ctx>(
  step: (total: Total, item: In, ctx: Ctx, index: number) => CheckedResult<Out, Out, Total, Ctx>,
  initial: Total,
): Reducer<In, Deferred<Total, Ctx>, Uninferred<Ctx>>;
export function reduce(step: unknown, initial: unknown): unknown {
  const first = clone(initial);
  return createReducer({
    start: () => clone(first),
    step: toItemCallback(step, 'reduce', false) as Fold['step'],
    // The callback may change an object in place.
    mayFailHalfway: isObject(first),
    sharesStart: () => holdsSharedInstance(first),
  });
}

/** Whether a value holds something that `clone` cannot copy, and that is not frozen. */
function holdsSharedInstance(value: unknown): boolean {
  const copies = new Map<unknown, unknown>();
  clone(value, copies);
  const isShared = (member: unknown): boolean =>
    isObject(member) && !copies.has(member) && !Object.isFrozen(member);
  const listMembers = (holder: unknown): unknown[] =>
    isMap(holder) || isSet(holder) ? [...holder.values()] : Object.values(holder as object);
  return isShared(value) || [...copies.keys()].flatMap(listMembers).some(isShared);
}
