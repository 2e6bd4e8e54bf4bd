import { wasRethrown } from '../core/behind-function.js';
import { type Issue, isConverterError } from '../core/error.js';
import { readFacts } from '../core/issue-facts.js';
import { formatIssue, spellError } from '../core/issues.js';
import { FormatError } from '../formats/format-error.js';
import { type ProblemDetails, type ProblemIssue, Refused } from './problem.js';
import { CLIENT_SPELLING } from './query-options.js';
import type { HandlerSettings } from './settings.js';

/** Tells the client what it may know of an error, and the logger the rest. */
export function toProblem(thrown: unknown, settings: HandlerSettings): ProblemDetails {
  if (thrown instanceof Refused) return thrown.problem;
  if (wasRethrown(thrown)) return unexpected(thrown, settings);
  if (thrown instanceof FormatError) {
    return new Refused(thrown.limit ? 413 : 400, spellError(thrown, CLIENT_SPELLING)).problem;
  }
  if (isConverterError(thrown)) return unprocessable(thrown.issues, settings).problem;
  return unexpected(thrown, settings);
}

function unexpected(thrown: unknown, settings: HandlerSettings): ProblemDetails {
  settings.log('a request failed unexpectedly', thrown);
  return new Refused(500, 'the request failed unexpectedly').problem;
}

/** There may be more issues than `all`: if `partial` says so, or if they exceed the limit. */
export function unprocessable(
  all: readonly Issue[],
  settings: HandlerSettings,
  partial = false,
): Refused {
  const issues = all
    .slice(0, settings.limits.issues)
    .map((issue) => toProblemIssue(issue, settings));
  const [first] = issues;
  const least = partial || all.length > settings.limits.issues ? 'at least ' : '';
  const more = all.length > 1 ? ` (and ${least}${all.length - 1} more)` : '';
  return new Refused(
    422,
    first ? formatIssue(first as Issue) + more : 'the data could not be converted',
    issues,
  );
}

function toProblemIssue(issue: Issue, settings: HandlerSettings): ProblemIssue {
  const { path, sourcePath, message } = issue;
  if (!quotesThrownError(issue)) return { path, sourcePath, message };
  settings.log(formatIssue(issue), issue.cause);
  return { path, sourcePath, message: 'could not be converted' };
}

/**
 * Whether a message is about what a callback threw. A `ConverterError` is a reason that was meant
 * to be given.
 */
function quotesThrownError(issue: Issue): boolean {
  const { message, cause } = issue;
  if (cause === undefined || isConverterError(cause)) return false;
  if (readFacts(issue)?.code === 'callbackThrew') return true;
  // A reason that a user wrote may quote its cause, which only a search for that text can show.
  const text = (cause as Error | null)?.message ?? cause;
  return typeof text === 'string' && text !== '' && message.includes(text);
}
