// What the rules of one update run in, and the loop that runs them.

import { Failure, type Place } from '../core/failure.js';
import type { Keys } from '../core/issues.js';
import type { Plan } from '../core/plan.js';
import { attempt } from '../core/rethrow.js';
import { addRethrow, type Run } from '../core/run.js';
import { resolveContext } from '../engine/context.js';
import { isThenable } from '../util/objects.js';
import type { UpdatePlan } from './update-plan.js';

/** What an update of a value gives if the stored one stays. */
export const UNCHANGED: unique symbol = /* @__PURE__ */ Symbol('unchanged');

export interface Scope {
  readonly ctx: unknown;
  /** It collects, so that no converter below drops a field that fails. */
  readonly run: Run;
  readonly findUpdatePlan: (plan: Plan) => UpdatePlan;
  /** Refuses to let a rule read a wire path that holds a placeholder, or lacks a write-only key. */
  readonly assertKnown: (parent: Keys, sources: readonly Keys[]) => void;
}

/** The scope of a converter's own rules. */
export function enterPlan(scope: Scope, plan: Plan): Scope {
  const run = addRethrow(scope.run, plan.rethrow);
  const ctx = resolveContext(scope.ctx, plan.context);
  if (run.awaits !== plan.async) return { ...scope, ctx, run: { ...run, awaits: plan.async } };
  return run === scope.run && ctx === scope.ctx ? scope : { ...scope, ctx, run };
}

/** Goes on with a result. Only an async converter waits: to any other, a promise is a value. */
export function andAfter(
  scope: Scope,
  result: unknown,
  next: (value: unknown) => unknown,
): unknown {
  return scope.run.awaits && isThenable(result) ? result.then(next) : next(result);
}

export interface Task {
  start(): unknown;
  findPlace(thrown: unknown): Place;
}

/** Runs tasks in order, and gives their results. If some fail, it throws the issues of all. */
export function runTasks(tasks: readonly Task[], source: unknown, scope: Scope): unknown {
  const results: unknown[] = [];
  let failure: Failure | undefined;
  const runTask = (task: Task, index: number): unknown => {
    const keep = (result: unknown): void => {
      results[index] = result;
    };
    const fail = (thrown: unknown): void => {
      scope.run.collection?.markFailed();
      failure ??= new Failure(source);
      failure.add(thrown, task.findPlace(thrown));
    };
    return attempt(scope.run, () => andAfter(scope, task.start(), keep), fail);
  };
  const runFrom = (start: number): unknown => {
    for (let index = start; index < tasks.length; index++) {
      const pending = runTask(tasks[index] as Task, index);
      if (isThenable(pending)) return pending.then(() => runFrom(index + 1));
    }
    if (failure) throw failure;
    return results;
  };
  return runFrom(0);
}
