import { componentName } from './component-name.js';
import type { Json } from './document.js';

type Operation = Json & { responses: Json };

const json = (schema: Json): Json => ({ 'application/json': { schema } });

/** The routes that need no key, each with its `GET` operation. */
export function openOperations(): [path: string, operation: Operation][] {
  const get = (name: string, summary: string, description: string, content: Json): Operation => ({
    operationId: componentName(name),
    summary,
    responses: { 200: { description, content } },
  });
  const probe = (): Json =>
    json({ type: 'object', required: ['status'], properties: { status: { type: 'string' } } });
  return [
    ['/v1/health', get('health', 'Check that the service is alive', 'It is alive.', probe())],
    [
      '/v1/health/ready',
      get('ready', 'Check that the service takes work', 'It is ready.', probe()),
    ],
    [
      '/openapi.json',
      get('openApi', 'Get this document', 'An OpenAPI 3.1 document.', json({ type: 'object' })),
    ],
    [
      '/docs',
      get('docs', 'Try the converters', 'A web page.', {
        'text/html': { schema: { type: 'string' } },
      }),
    ],
  ];
}

export function executeOperation(): Operation {
  const request = {
    type: 'object',
    required: ['mapping', 'data'],
    additionalProperties: false,
    properties: {
      mapping: { type: 'object', description: 'A stored mapping.' },
      data: { description: 'One record, or an array of them.' },
    },
  };
  return {
    operationId: componentName('execute'),
    summary: 'Convert with a stored mapping',
    requestBody: { required: true, content: json(request) },
    responses: { 200: { description: 'The converted data.', content: json({}) } },
  };
}
