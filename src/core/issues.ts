import { isError } from '../util/brands.js';
import { isObject } from '../util/objects.js';
import { getLentRun } from './behind-function.js';
import { CollectedError } from './collected-error.js';
import {
  ConverterError,
  type ConverterErrorType,
  type Issue,
  isConverterError,
  isHandMade,
  readOrigin,
} from './error.js';
import { formatMessage, type Keys } from './format-issue.js';
import { type IssueFacts, readFacts, withFacts } from './issue-facts.js';
import { type Spelling, spellOut, type Wording } from './wording.js';

export { formatIssue, formatKeys, type Keys } from './format-issue.js';

/**
 * Makes the error that reports these issues. Its message is about the first, unless a summary is
 * given.
 */
export function createError(
  issues: readonly Issue[],
  source?: unknown,
  name?: string,
  summary?: string,
): ConverterError {
  const converterName = summary === undefined ? name : undefined;
  return errorWithMessage(formatMessage(issues, name, summary), issues, source, converterName);
}

export function errorWithMessage(
  message: string,
  issues: readonly Issue[],
  source: unknown,
  converterName: string | undefined,
): ConverterError {
  const [first] = issues;
  const fieldName = first?.path.join('.') || undefined;
  const details = { source, fieldName, originalError: first?.cause, issues, converterName };
  return new ConverterError(message, first?.type ?? 'FIELD_CONVERSION', details);
}

/**
 * Makes the error with which a step turns down its value for these issues. Inside a `.safe` call it
 * is only collected, so it needs no stack trace. A mistake in the program always gets one.
 */
export function refusalWith(issues: readonly Issue[], source?: unknown): ConverterError {
  const isOnlyCollected = getLentRun()?.collection && issues[0]?.type !== 'INVALID_FIELD';
  return isOnlyCollected ? new CollectedError(issues, source) : createError(issues, source);
}

/** Makes the error with which a step turns down its value. The message must not hold the value. */
export function refusal(
  message: string,
  type: ConverterErrorType = 'FIELD_CONVERSION',
  path: Keys = [],
  cause?: unknown,
): ConverterError {
  return refusalWith([{ type, message, path, sourcePath: path, cause }]);
}

/** Makes the error for a rule or an option that is malformed. */
export function definitionError(message: string, facts?: IssueFacts): ConverterError {
  const issue: Issue = {
    type: 'INVALID_FIELD',
    message,
    path: [],
    sourcePath: [],
    cause: undefined,
  };
  return createError([withFacts(issue, facts)]);
}

/** Makes an error whose message names an option. Without a type, the option itself is wrong. */
export function optionError(
  wording: Wording,
  type: ConverterErrorType = 'INVALID_FIELD',
  path: Keys = [],
): ConverterError {
  const issue = { type, message: spellOut(wording), path, sourcePath: path, cause: undefined };
  return refusalWith([withFacts(issue, { wording })]);
}

/** Gives an error's message with its options spelt another way. */
export function spellError(error: ConverterError, spelling: Spelling): string {
  const [first, ...others] = error.issues;
  const wording = readFacts(first)?.wording;
  if (!first || !wording) return error.message;
  const message = spellOut(wording, spelling);
  if (isHandMade(error)) return message;
  return formatMessage([{ ...first, message }, ...others], readOrigin(error)?.converterName);
}

/** Makes the error for a value of the wrong kind. */
export function wrongKind(
  expected: string,
  value: unknown,
  type?: ConverterErrorType,
): ConverterError {
  return refusal(`expected ${expected}, but got ${describeKind(value)}`, type);
}

/** Refuses, at definition, an argument of the wrong type. */
export function assertType(value: unknown, type: 'function' | 'string', what: string): void {
  if (typeof value !== type) throw wrongKind(`a ${type} as ${what}`, value, 'INVALID_FIELD');
}

/**
 * Makes the error for a step of the wrong kind. One that is `undefined` in a program that compiles
 * was read before its module had run, so the message says how to put off reading it.
 */
export function wrongStep(expected: string, step: unknown): ConverterError {
  if (step !== undefined) return wrongKind(expected, step, 'INVALID_FIELD');
  const advice = 'if it comes from a circular import, wrap it in lazy(() => ...)';
  return definitionError(`expected ${expected}, but got undefined: ${advice}`);
}

/** Refuses, at definition, a step or a callback that is no function. */
export function assertFunction(step: unknown, what: string): void {
  if (typeof step !== 'function') throw wrongStep(`a function as ${what}`, step);
}

/** Names the kind of a value for a message, without giving the value away. */
export function describeKind(value: unknown): string {
  if (value == null) return `${value}`;
  if (Array.isArray(value)) return 'an array';
  return isObject(value) ? 'an object' : `a ${typeof value}`;
}

/** Turns what was thrown at a place into issues whose paths start with that place. */
export function placeIssues(
  thrown: unknown,
  type: ConverterErrorType,
  path: Keys,
  sourcePath: Keys,
  who = 'rule',
): Issue[] {
  if (!isConverterError(thrown)) {
    // The message of any other error often quotes the value, so it stays in the cause.
    const what = isError(thrown) ? thrown.name : describeKind(thrown);
    const issue = { type, message: `the ${who} threw ${what}`, path, sourcePath, cause: thrown };
    return [withFacts(issue, { code: 'callbackThrew' })];
  }
  const handMade = isHandMade(thrown);
  // A rule that names its own field in the error it throws means this place, not one below it.
  const namesThisField = handMade && thrown.fieldName === path.at(-1);
  return thrown.issues.map((issue) => {
    const moved = {
      ...issue,
      path: namesThisField ? path : joinKeys(path, issue.path),
      sourcePath: joinKeys(sourcePath, issue.sourcePath),
      cause: handMade ? (issue.cause ?? thrown) : issue.cause,
    };
    return withFacts(moved, readFacts(issue));
  });
}

/**
 * Makes an array of the exact size. A spread leaves room to grow, which every issue would hold on
 * to.
 */
function joinKeys(outer: Keys, inner: Keys): Keys {
  const keys = new Array<string | number>(outer.length + inner.length);
  copyKeys(outer, keys, 0);
  copyKeys(inner, keys, outer.length);
  return keys;
}

export function copyKeys(keys: Keys, into: (string | number)[], start: number): void {
  for (let index = 0; index < keys.length; index++) {
    into[start + index] = keys[index] as string | number;
  }
}
