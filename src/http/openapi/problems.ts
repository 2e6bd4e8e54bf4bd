import { PROBLEM_MEDIA_TYPE, PROBLEM_TITLES, type ProblemStatus } from '../problem.js';
import { componentName, SCHEMAS } from './component-name.js';
import type { Json } from './document.js';

const MEANINGS: Readonly<Record<ProblemStatus, string>> = {
  400: 'The body is not well formed.',
  401: 'The key in X-API-KEY is missing or wrong.',
  404: 'There is no such route, converter or direction.',
  405: 'The route does not take this method.',
  406: 'Accept names no format that can be written.',
  413: 'The body is past a limit on size or depth.',
  415: 'Content-Type names no format that can be read.',
  422: 'The data cannot be converted. Each issue has its path.',
  500: 'An unexpected error. Its message is not sent.',
  503: 'The service is not ready.',
};

/** The schema of an RFC 9457 problem document. */
export function problemSchema(): Json {
  const path = (description: string): Json => ({
    description,
    type: 'array',
    items: { type: ['string', 'integer'] },
  });
  return {
    type: 'object',
    required: ['type', 'title', 'status', 'detail'],
    properties: {
      type: { type: 'string' },
      title: { type: 'string' },
      status: { type: 'integer' },
      detail: { type: 'string' },
      issues: {
        type: 'array',
        items: {
          type: 'object',
          required: ['path', 'sourcePath', 'message'],
          properties: {
            path: path('The place in the result.'),
            sourcePath: path('The place in the request.'),
            message: { type: 'string' },
          },
        },
      },
    },
  };
}

/**
 * The replies of an operation for these statuses. Each refers to a component, which is added to
 * `responses`.
 */
export function problemReplies(
  statuses: readonly ProblemStatus[],
  responses: Record<string, Json>,
): Json {
  const replies: Json = {};
  for (const status of statuses) {
    const name = componentName(PROBLEM_TITLES[status].replaceAll(' ', ''));
    const schema = { $ref: SCHEMAS + componentName('Problem') };
    responses[name] = {
      description: MEANINGS[status],
      content: { [PROBLEM_MEDIA_TYPE]: { schema } },
    };
    replies[status] = { $ref: `#/components/responses/${name}` };
  }
  return replies;
}
