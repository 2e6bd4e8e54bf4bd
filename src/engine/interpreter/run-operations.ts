import { CollectedError } from '../../core/collected-error.js';
import { manyOf } from '../../core/many.js';
import { isThenable } from '../../core/objects.js';
import type { Operation } from '../operation.js';
import { isLateHook } from '../program.js';
import { failWith } from '../returned-error.js';
import { applyOperation } from './apply-operation.js';
import { type Call, isOnBranchTaken } from './call.js';
import { handleError } from './handle-error.js';
import { invoke } from './invoke.js';

/**
 * Runs the operations from `start` on, and gives the converter's result. One loop serves
 * synchronous and async converters: a promise ends it, and enters it again when it settles.
 */
export function runOperations(call: Call, start: number): unknown {
  const { program, from, ctx, to, run } = call;
  const { operations, plan } = program;
  for (let index = start; index < operations.length; index++) {
    const operation = operations[index] as Operation;
    if (!isOnBranchTaken(call, operation)) continue;
    if (run?.failed && isLateHook(operation)) continue;
    const { invocation } = operation;
    try {
      const result = invocation && invoke(invocation, from, ctx, to, run);
      const mayWait = plan.async && invocation?.fn;
      if (mayWait && isThenable(result)) return resumeWhenSettled(call, operation, result);
      applyOperation(call, operation, result);
    } catch (thrown) {
      handleError(call, operation, thrown);
    }
  }
  return finishCall(call);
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
  return runOperations(call, operation.index + 1);
}

function finishCall({ program, from, to, run, added = [], issues }: Call): unknown {
  // A result whose hooks were skipped must not pass for complete, even if a sibling had the error.
  const skippedHooks = program.hasLateHooks && run?.failed;
  if (issues || skippedHooks) {
    return failWith(new CollectedError(issues ?? [], from, program.plan.name), program.plan, run);
  }
  return program.adds ? manyOf(to, added) : to;
}
