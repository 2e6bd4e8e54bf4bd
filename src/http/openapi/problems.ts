import { componentName, SCHEMAS } from './component-name.js';
import type { Json } from './document.js';

const PROBLEMS = {
  400: ['BadRequest', 'The body is not well formed.'],
  401: ['Unauthorized', 'The key in X-API-KEY is missing or wrong.'],
  404: ['NotFound', 'There is no such route, converter or direction.'],
  405: ['MethodNotAllowed', 'The route does not take this method.'],
  406: ['NotAcceptable', 'Accept names no format that can be written.'],
  413: ['ContentTooLarge', 'The body is past a limit on size or depth.'],
  415: ['UnsupportedMediaType', 'Content-Type names no format that can be read.'],
  422: ['UnprocessableContent', 'The data cannot be converted. Each issue has its path.'],
  500: ['InternalServerError', 'An unexpected error. Its message is not sent.'],
  503: ['ServiceUnavailable', 'The service is not ready.'],
} as const;

export type Status = keyof typeof PROBLEMS;

/** The schema of an RFC 9457 problem document. */
export function problemSchema(): Json {
  const path = (description: string): Json => ({ description, type: 'array', items: { type: ['string', 'integer'] } });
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

/** The replies of an operation for these statuses. Each refers to a component, which is added to `responses`. */
export function problemReplies(statuses: readonly Status[], responses: Record<string, Json>): Json {
  const replies: Json = {};
  for (const status of statuses) {
    const [title, description] = PROBLEMS[status];
    const schema = { $ref: SCHEMAS + componentName('Problem') };
    responses[componentName(title)] = { description, content: { 'application/problem+json': { schema } } };
    replies[status] = { $ref: `#/components/responses/${componentName(title)}` };
  }
  return replies;
}
