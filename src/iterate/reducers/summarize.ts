import { definitionError, wrongKind } from '../../core/issues.js';
import { runFold } from '../../engine/loop/interpret-loop.js';
import { type Control, type Fold, finishFold } from '../../engine/loop/stage.js';
import { isObject } from '../../util/objects.js';
import { createReducer, type TypedFold } from '../create-operator.js';
import type { InnerReducers, Summary } from '../types/inner-reducer.js';
import type { InnerPass } from './inner-pass.js';
import { afterVisits, readInnerReducer } from './inner-reducer.js';

/**
 * Runs several reducers in one pass, and gives an object of their results. Each may be a sequence
 * with operators of its own.
 *
 * It stops reading once every reducer has its answer, as `find` may.
 *
 * @example
 * ```ts
 * import { count, pipe, sum, summarize } from 'mapwright/strict';
 *
 * const orders = [{ net: 5 }, { net: 7 }];
 * pipe(orders, summarize({ orders: count(), net: sum('net') })); // => { orders: 2, net: 12 }
 * ```
 */
export function summarize<In, Reducers>(
  reducers: InnerReducers<In, Reducers>,
): Summary<In, Reducers>;
export function summarize(reducers: unknown): unknown {
  if (!isObject(reducers) || Symbol.iterator in reducers) {
    throw wrongKind(
      'an object of reducers as the argument of summarize',
      reducers,
      'INVALID_FIELD',
    );
  }
  const names = Reflect.ownKeys({ ...reducers });
  if (names.length === 0) throw definitionError('summarize needs at least one reducer');
  const inner = names.map((name) =>
    readInnerReducer(reducers[name], `'${String(name)}' in summarize`),
  );
  const fold = joinFolds(
    names,
    inner.map(({ fold }) => fold),
  );
  // A plain fold takes every item. Only a pass can have its answer early.
  const mayStop = inner.every(({ hasPass }) => hasPass);
  const reducer = mayStop ? createReducer(stopWhenAllAreDone(fold)) : createReducer(fold);
  return afterVisits(inner, reducer);
}

function joinFolds(names: readonly PropertyKey[], members: readonly Fold[]): TypedFold<unknown[]> {
  return {
    start: (ctx, control) => members.map((member) => member.start(ctx, control)),
    step: (totals, item, ctx, index) => {
      for (let at = 0; at < members.length; at++) {
        totals[at] = runFold(members[at] as Fold, totals[at], item, ctx, index);
      }
      return totals;
    },
    finish: (totals) =>
      Object.fromEntries(members.map((member, at) => [names[at], finishFold(member, totals[at])])),
    mayFailHalfway: true,
    sharesStart: () => members.some((member) => member.sharesStart?.()),
    members,
  };
}

interface Passes {
  readonly passes: unknown[];
  readonly control: Control;
}

/** Gives the form of a joined fold of passes that reads no further once each has its answer. */
function stopWhenAllAreDone(joined: TypedFold<unknown[]>): TypedFold<Passes> {
  const { start, step, finish, sharesStart } = joined;
  return {
    start: (ctx, control) => ({ passes: start(ctx, control), control }),
    step: (total, item, ctx, index) => {
      step(total.passes, item, ctx, index, item);
      if ((total.passes as InnerPass[]).every(({ isDone }) => isDone)) total.control.done = true;
      return total;
    },
    finish: ({ passes }) => finish?.(passes),
    mayFailHalfway: true,
    mayStop: true,
    sharesStart,
  };
}
