import { isPair } from '../converter/directions.js';
import { assertFunction, definitionError, wrongKind } from '../core/issues.js';
import type { OwnStep } from '../core/shape.js';
import { isObject } from '../util/objects.js';
import { convertRequest } from './convert-request.js';
import type { Exchange } from './exchange.js';
import { createExecutor } from './executor.js';
import { docsPage, openApiOf } from './openapi/index.js';
import type { HandlerOptions } from './options.js';
import { Refused } from './problem.js';
import type { Reply } from './reply.js';
import { serveStep } from './served.js';

/** A `GET` route is open to all, and a `POST` route needs the key. */
export type Route =
  | { readonly method: 'GET'; readonly answer: () => Reply }
  | { readonly method: 'POST'; readonly answer: (exchange: Exchange) => Promise<Reply> };

/** Every route, by its path below the base. Each segment is spelt as `encodeURIComponent` does. */
export function createRoutes(options: HandlerOptions, basePath: string): Map<string, Route> {
  const { converters, execute, draining } = options;
  if (!isObject(converters)) {
    throw wrongKind('an object as converters', converters, 'INVALID_FIELD');
  }
  const routes = new Map<string, Route>();
  const get = (path: string, answer: () => Reply): unknown =>
    routes.set(path, { method: 'GET', answer });
  const serve = (path: string, step: OwnStep): void => {
    const served = serveStep(step);
    routes.set(path, { method: 'POST', answer: (exchange) => convertRequest(served, exchange) });
  };

  for (const [name, step] of Object.entries(converters)) {
    assertFunction(step, `the converter ${name}`);
    if (/^\.{0,2}$/.test(name)) throw definitionError(`no URL can hold the name "${name}"`);
    const path = `/v1/convert/${encodeURIComponent(name)}`;
    serve(path, isPair(step) ? step.forward : (step as OwnStep));
    if (isPair(step)) serve(`${path}/reverse`, step.reverse);
  }
  if (execute) routes.set('/v1/execute', { method: 'POST', answer: createExecutor(execute) });

  get('/v1/health', () => json('{"status":"ok"}'));
  get('/v1/health/ready', () => {
    if (draining?.aborted) throw new Refused(503, 'the server is shutting down');
    return json('{"status":"ok"}');
  });
  let document: string | undefined;
  get('/openapi.json', () => {
    const apiKey = options.apiKey !== undefined;
    document ??= JSON.stringify(openApiOf(converters, { basePath, apiKey, execute: !!execute }));
    return json(document);
  });
  get('/docs', () => {
    const { html, headers } = docsPage();
    return { status: 200, headers, body: html };
  });
  return routes;
}

function json(body: string): Reply {
  return {
    status: 200,
    headers: { 'content-type': 'application/json', 'cache-control': 'no-store' },
    body,
  };
}
