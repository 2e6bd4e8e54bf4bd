import type { Issue } from '../core/error.js';
import { withFacts } from '../core/issue-facts.js';
import { createError, definitionError, type Keys, wrongKind } from '../core/issues.js';
import type { Callback } from '../core/plan.js';
import { isAsync } from '../core/shape.js';
import { getOwn, isObject } from '../util/objects.js';

/** A piece of code in a mapping, and its place in the file. */
export interface StoredCode {
  readonly text: string;
  readonly at: Keys;
}

export type FunctionLookup = (code: StoredCode) => Callback;

/** Finds the function for each text, by own key. It fails with every text that has none. */
export function createFunctionLookup(
  codes: readonly StoredCode[],
  functions: unknown = {},
): FunctionLookup {
  if (!isObject(functions)) throw wrongKind('an object as functions', functions, 'INVALID_FIELD');
  const missing = codes.filter(({ text }) => typeof getOwn(functions, text) !== 'function');
  if (missing.length) {
    const texts = [...new Set(missing.map(({ text }) => JSON.stringify(text)))].join(', ');
    const toIssue = ({ text, at }: StoredCode): Issue => ({
      type: 'INVALID_FIELD',
      message: `no function is given for ${JSON.stringify(text)}`,
      path: at,
      sourcePath: at,
      cause: undefined,
    });
    const summary = `code in a mapping is never run, and functions has no function for ${texts}`;
    const issues = missing.map((code) => withFacts(toIssue(code), { code: 'noFunction' }));
    throw createError(issues, undefined, undefined, summary);
  }
  return ({ text }) => {
    const fn = functions[text] as Callback;
    if (isAsync(fn)) {
      throw definitionError(
        `the function for ${JSON.stringify(text)} is async, but a stored mapping is not`,
      );
    }
    return fn;
  };
}
