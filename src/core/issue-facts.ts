import type { Issue } from './error.js';
import { FACTS } from './marks.js';
import type { Wording } from './wording.js';

/** What our own code may ask of an issue, so that it never has to read the message. */
export interface IssueFacts {
  readonly code?: 'callbackThrew' | 'noReverse' | 'noFunction';
  /** The message, if it names an option. */
  readonly wording?: Wording;
}

export function readFacts(issue: Issue | undefined): IssueFacts | undefined {
  return (issue as { [FACTS]?: IssueFacts } | undefined)?.[FACTS];
}

export function withFacts(issue: Issue, facts: IssueFacts | undefined): Issue {
  return facts ? Object.defineProperty(issue, FACTS, { value: facts }) : issue;
}

/** Copies an issue with some changes. A spread alone would lose its facts. */
export function changeIssue(issue: Issue, changes: Partial<Issue>): Issue {
  return withFacts({ ...issue, ...changes }, readFacts(issue));
}
