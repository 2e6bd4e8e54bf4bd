import type { Issue } from '../core/error.js';
import {
  createError,
  definitionError,
  type Keys,
  placeIssues,
  refusalWith,
  wrongKind,
} from '../core/issues.js';
import { noteCallbackError, type Rethrow, rethrowClock, rethrowIfWanted } from '../core/rethrow.js';
import { isObject, isThenable } from '../util/objects.js';
import { surfaceZodError } from './surface-zod-error.js';
import type { StandardIssue, StandardResult, StandardSchema } from './types/standard-schema.js';

/**
 * Gives the validator's output, or throws its issues as ours. Only if `awaits` may the answer be a
 * promise.
 */
export type Validator = (value: unknown, awaits: boolean, rethrow?: Rethrow) => unknown;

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

  const settle = (result: StandardResult<unknown>, value: unknown): unknown => {
    if (!isObject(result as unknown)) {
      throw wrongKind(`a result from the ${what}`, result, 'INVALID_FIELD');
    }
    if (!result.issues) return result.value;
    const found = result.issues.length
      ? result.issues
      : [{ message: `the ${what} refused the value` }];
    // The validator's own issue is not kept as the cause: it may hold the whole input, and errors
    // get logged.
    const toIssue = (issue: StandardIssue): Issue => ({
      type: 'VALIDATION',
      message: issue.message,
      ...place(readIssuePath(issue)),
      cause: undefined,
    });
    throw refusalWith(Array.from(found, toIssue), value);
  };

  return (value, awaits, rethrow) => {
    const since = rethrowClock.now;
    const fail = (thrown: unknown): never => {
      rethrowIfWanted(thrown, since, rethrow);
      noteCallbackError(thrown);
      throw createError(placeIssues(thrown, 'VALIDATION', [], [], what), value);
    };
    let result: unknown;
    try {
      result = standard.validate(value);
    } catch (thrown) {
      fail(thrown);
    }
    if (!isThenable(result)) return settle(result as StandardResult<unknown>, value);
    if (awaits) {
      return result.then((answer) => settle(answer as StandardResult<unknown>, value), fail);
    }
    // Nobody will await it, so its rejection would end the process.
    result.then(undefined, () => {});
    try {
      surfaceZodError(schema, value);
    } catch (thrown) {
      fail(thrown);
    }
    throw definitionError(
      `the ${what} answered with a promise, but the converter is synchronous: use createAsyncConverter`,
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
