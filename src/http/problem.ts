/**
 * One error in the data. Where the body is a list of records, both paths start with the record's
 * index.
 */
export interface ProblemIssue {
  readonly path: readonly (string | number)[];
  readonly sourcePath: readonly (string | number)[];
  readonly message: string;
}

export const PROBLEM_TITLES = {
  400: 'Bad Request',
  401: 'Unauthorized',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  500: 'Internal Server Error',
  503: 'Service Unavailable',
} as const;

export type ProblemStatus = keyof typeof PROBLEM_TITLES;

export const PROBLEM_MEDIA_TYPE = 'application/problem+json';

/** The body of every error reply, as in RFC 9457. The status is all the type that it has. */
export interface ProblemDetails {
  readonly type: 'about:blank';
  readonly title: string;
  readonly status: ProblemStatus;
  readonly detail: string;
  readonly issues?: readonly ProblemIssue[];
}

/**
 * Thrown to answer with a problem. Its detail goes to the client, so it must hold no value and no
 * foreign message.
 */
export class Refused extends Error {
  readonly problem: ProblemDetails;

  constructor(status: ProblemStatus, detail: string, issues?: readonly ProblemIssue[]) {
    super(detail);
    this.problem = {
      type: 'about:blank',
      title: PROBLEM_TITLES[status],
      status,
      detail,
      ...(issues && { issues }),
    };
  }
}
