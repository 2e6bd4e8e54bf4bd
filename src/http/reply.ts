import { PROBLEM_MEDIA_TYPE, type ProblemDetails } from './problem.js';

export type ReplyHeaders = Readonly<Record<string, string>>;

/**
 * A response as plain data, so that a server may make it with a class that is quicker than the
 * runtime's own.
 */
export interface Reply {
  readonly status: number;
  readonly headers: ReplyHeaders;
  readonly body: string | ReadableStream<Uint8Array> | null;
}

export function problemReply(problem: ProblemDetails, headers?: ReplyHeaders): Reply {
  return {
    status: problem.status,
    headers: { 'content-type': PROBLEM_MEDIA_TYPE, ...headers },
    body: JSON.stringify(problem),
  };
}
