import { applyWhenReady } from '../and-then.js';
import type { FieldOperation, TestOperation } from '../operation.js';
import { runConcurrently } from '../run-concurrently.js';
import { applyOperation } from './apply-operation.js';
import { type Call, isOnBranchTaken } from './call.js';
import { followStrategy } from './handle-error.js';
import { invoke } from './invoke.js';

/** Runs the fields of an async converter side by side, and the tests of `when` in between. */
export function runFieldsConcurrently(
  call: Call,
  operations: readonly (FieldOperation | TestOperation)[],
): Promise<void> | undefined {
  const { program, from, ctx, to, run } = call;
  const { concurrency = 1, errorHandling } = program.plan;
  const operationAt = (index: number): FieldOperation | TestOperation =>
    operations[index] as FieldOperation | TestOperation;
  return runConcurrently({
    count: operations.length,
    limit: concurrency,
    run,
    stopsAtError: errorHandling === 'throw' && !run?.collection,
    isBarrier: (index) => operationAt(index).kind === 'test',
    fail: (index, thrown) => followStrategy(call, operationAt(index), thrown),
    start(index, taskRun) {
      const operation = operationAt(index);
      if (!isOnBranchTaken(call, operation)) return undefined;
      const result = invoke(operation.invocation, from, ctx, to, taskRun);
      const keep = (value: unknown): void => applyOperation(call, operation, value);
      // A promise that is only moved is a value like any other.
      return operation.invocation.fn ? applyWhenReady(result, keep) : keep(result);
    },
  });
}
