import type { Issue } from '../core/error.js';
import {
  createError,
  definitionError,
  type Keys,
  placeIssues,
  refusalWith,
  wrongKind,
} from '../core/issues.js';
import { attempt } from '../core/rethrow.js';
import type { Run } from '../core/run.js';
import type { OwnStep } from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';
import { isObject, isThenable } from '../util/objects.js';
import { tracePath } from './trace-path.js';
import type { StandardIssue, StandardResult, StandardSchema } from './types/standard-schema.js';
import { surfaceZodError, validateAwaiting } from './zod.js';

/**
 * Gives the validator's output, or throws its issues as ours. Only if `awaits` may the answer be a
 * promise.
 */
export type Validator = (value: unknown, awaits: boolean, run: Run | undefined) => unknown;

/** Stands for a promise that a synchronous converter cannot wait for. */
const NOT_READY = {};

/** `place` turns the path of a validator's issue into our two. */
export function createValidator(
  schema: unknown,
  what: string,
  place: (keys: Keys) => Pick<Issue, 'path' | 'sourcePath'>,
): Validator {
  const standard = (schema as Partial<StandardSchema> | undefined)?.['~standard'];
  if (standard?.version !== 1 || typeof standard.validate !== 'function') {
    throw wrongKind(`a Standard Schema of version 1 as the ${what}`, schema, 'INVALID_FIELD');
  }

  const settle = (
    result: StandardResult<unknown>,
    value: unknown,
    run: Run | undefined,
  ): unknown => {
    if (!isObject(result as unknown)) {
      throw wrongKind(`a result from the ${what}`, result, 'INVALID_FIELD');
    }
    if (!result.issues) return result.value;
    const found = result.issues.length
      ? Array.from(result.issues).slice(0, run?.maxIssues)
      : [{ message: `the ${what} refused the value` }];
    // The validator's own issue is not kept as the cause: it may hold the whole input, and errors
    // get logged.
    const toIssue = (issue: StandardIssue): Issue => ({
      type: 'VALIDATION',
      message: issue.message,
      ...place(readIssuePath(issue)),
      cause: undefined,
    });
    throw refusalWith(found.map(toIssue), value);
  };

  const validateNow = (value: unknown): unknown => {
    const result = standard.validate(value);
    if (!isThenable(result)) return result;
    // Nobody will await it, so its rejection would end the process.
    result.then(undefined, () => {});
    surfaceZodError(schema, value);
    return NOT_READY;
  };

  return (value, awaits, run) => {
    const call = (): unknown => (awaits ? validateAwaiting(schema, value) : validateNow(value));
    const answer = attempt(run, call, (thrown) => {
      throw createError(placeIssues(thrown, 'VALIDATION', [], [], what), value);
    });
    if (answer === NOT_READY) {
      throw definitionError(
        `the ${what} answered with a promise, but the converter is synchronous: use createAsyncConverter`,
      );
    }
    return applyWhenReady(answer, (result) =>
      settle(result as StandardResult<unknown>, value, run),
    );
  };
}

/**
 * A path ends before a key that is neither text nor a number, such as that of an item in a `Set`.
 */
function readIssuePath({ path = [] }: StandardIssue): Keys {
  const keys: (string | number)[] = [];
  for (const segment of path) {
    const key = isObject(segment) ? segment.key : segment;
    if (typeof key !== 'string' && typeof key !== 'number') break;
    keys.push(key);
  }
  return keys;
}

/** Makes the validator that stands before a step. Its issues are traced to the step's target. */
export function createInputValidator(schema: unknown, step: OwnStep): Validator {
  return createValidator(schema, 'input validator', (keys) => ({
    path: tracePath(step, keys, 'target'),
    sourcePath: keys,
  }));
}
