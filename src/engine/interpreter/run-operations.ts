import { Failure } from '../../core/failure.js';
import { createMany } from '../../core/many.js';
import { isThenable } from '../../util/objects.js';
import { applyWhenReady } from '../and-then.js';
import { isEffect, type Operation } from '../operation.js';
import type { Program } from '../program.js';
import { failWith } from '../returned-failure.js';
import { applyOperation } from './apply-operation.js';
import { type Call, isOnBranchTaken, readClock } from './call.js';
import { handleError } from './handle-error.js';
import { invoke } from './invoke.js';

/** A program has concurrent operations only if its plan has one of these. */
type Scheduler = (call: Call, operations: Program['concurrent']) => unknown;

/**
 * Runs the operations from `start` on, and gives the converter's result. One loop serves
 * synchronous and async converters: a promise ends it, and enters it again when it settles.
 */
export function runOperations(call: Call, start: number): unknown {
  const { program, from, ctx, run } = call;
  const { operations, plan, concurrent } = program;
  // Whichever field meets a source first makes its target, so a graph is converted in order.
  const firstConcurrent = run?.graph ? undefined : concurrent[0];
  for (let index = start; index < operations.length; index++) {
    const operation = operations[index] as Operation;
    if (operation === firstConcurrent) {
      const resume = (): unknown => resumeAfterWait(call, index + concurrent.length);
      return applyWhenReady((plan.scheduler as Scheduler)(call, concurrent), resume);
    }
    // All that follows `into` works on its target, which a call that has failed must not touch.
    if (run?.collection?.failed && operation.kind === 'into') break;
    // Nor is a target worth building if nothing will look at it.
    if (call.failure && operation.kind === 'build' && index === operations.length - 1) break;
    if (!shouldRun(call, operation)) continue;
    const { invocation } = operation;
    try {
      const result = invocation && invoke(invocation, from, ctx, call.to, run);
      const mayWait = plan.async && invocation?.fn;
      if (mayWait && isThenable(result)) return resumeWhenSettled(call, operation, result);
      applyOperation(call, operation, result);
    } catch (thrown) {
      handleError(call, operation, thrown);
    }
  }
  return finishCall(call);
}

function shouldRun(call: Call, operation: Operation): boolean {
  const { run } = call;
  if (run?.collection?.failed && isEffect(operation)) return false;
  if (operation.kind === 'earlyInto') return run?.graph !== undefined;
  if (operation.kind === 'into') return run?.graph === undefined;
  return isOnBranchTaken(call, operation);
}

/** Goes on with a call in which an operation has thrown. */
export function resumeAfterError(call: Call, operation: Operation, thrown: unknown): unknown {
  handleError(call, operation, thrown);
  return runOperations(call, operation.index + 1);
}

async function resumeWhenSettled(
  call: Call,
  operation: Operation,
  pending: PromiseLike<unknown>,
): Promise<unknown> {
  try {
    applyOperation(call, operation, await pending);
  } catch (thrown) {
    handleError(call, operation, thrown);
  }
  return resumeAfterWait(call, operation.index + 1);
}

/** What other calls have rethrown in the meantime is theirs. */
function resumeAfterWait(call: Call, start: number): unknown {
  call.since = readClock(call.program);
  return runOperations(call, start);
}

function finishCall({ program, from, to, extra, run, added = [], failure }: Call): unknown {
  // A result whose effects were skipped must not pass for complete, even if a sibling had the
  // error.
  const skippedEffects = program.hasEffects && run?.collection?.failed;
  if (!failure && !skippedEffects) return program.adds ? createMany(to, added) : to;
  // Its issues are reported. Whoever meets the target again has nothing to wait for.
  run?.graph?.unfinished.delete(to);
  return failWith(failure ?? new Failure(from, program.plan.name), extra, run);
}
