import { isPair } from '../../converter/directions.js';
import { assertFunction, definitionError, wrongKind } from '../../core/issues.js';
import { isObject } from '../../util/objects.js';
import type { Converters } from '../options.js';
import type { ProblemStatus } from '../problem.js';
import { componentName } from './component-name.js';
import { convertOperation } from './convert-operation.js';
import type { Json, OpenApiDocument, OpenApiOptions } from './document.js';
import { problemReplies, problemSchema } from './problems.js';
import { executeOperation, openOperations } from './service-operations.js';

const POST_STATUSES: readonly ProblemStatus[] = [400, 401, 404, 405, 406, 413, 415, 422, 500];

/**
 * Describes the routes of `createHandler` for these converters, as an OpenAPI 3.1 document. The
 * names of its components start with `Mapwright.`, so it can be merged into a document of your own.
 *
 * @example
 * ```ts
 * import { createConverter } from 'mapwright/strict';
 * import { openApiOf } from 'mapwright/http';
 *
 * const toUser = createConverter<{ user_name: string }, { name: string }>()(({ field }) => [
 *   field('name', 'user_name'),
 * ]);
 * '/api/v1/convert/toUser' in openApiOf({ toUser }, { basePath: '/api' }).paths; // => true
 * ```
 */
export function openApiOf(converters: Converters, options: OpenApiOptions = {}): OpenApiDocument {
  if (!isObject(converters)) {
    throw wrongKind('an object of converters', converters, 'INVALID_FIELD');
  }
  const {
    title = 'Mapwright',
    version = '1',
    basePath = '',
    apiKey = false,
    execute = false,
  } = options;
  if (!/^(\/[^/?#{}]+)*\/?$/.test(basePath)) {
    throw definitionError("basePath must be a path such as '/api'");
  }
  const base = basePath.replace(/\/$/, '');
  const key = componentName('ApiKey');

  const paths: OpenApiDocument['paths'] = {};
  const components: OpenApiDocument['components'] = {
    schemas: { [componentName('Problem')]: problemSchema() },
    responses: {},
    securitySchemes: apiKey ? { [key]: { type: 'apiKey', in: 'header', name: 'X-API-KEY' } } : {},
  };
  const addProblems = (
    operation: Json & { responses: Json },
    statuses: readonly ProblemStatus[],
  ): Json => ({
    ...operation,
    responses: { ...operation.responses, ...problemReplies(statuses, components.responses) },
  });
  // Security stands on each operation, so it survives a merge and leaves the user's own routes
  // alone.
  const post = (path: string, operation: Json & { responses: Json }): void => {
    const statuses = POST_STATUSES.filter((status) => apiKey || status !== 401);
    const described = addProblems(operation, statuses);
    paths[base + path] = { post: apiKey ? { ...described, security: [{ [key]: [] }] } : described };
  };

  for (const [name, step] of Object.entries(converters)) {
    assertFunction(step, `the converter ${JSON.stringify(name)}`);
    const path = `/v1/convert/${encodeURIComponent(name)}`;
    post(path, convertOperation(name, 'forward', step, components.schemas));
    if (isPair(step)) {
      post(`${path}/reverse`, convertOperation(name, 'reverse', step.reverse, components.schemas));
    }
  }
  if (execute) post('/v1/execute', executeOperation());
  for (const [path, operation] of openOperations()) {
    paths[base + path] = {
      get: {
        ...addProblems(operation, path.endsWith('/ready') ? [405, 503] : [405]),
        security: [],
      },
    };
  }
  return { openapi: '3.1.0', info: { title, version }, paths, components };
}
