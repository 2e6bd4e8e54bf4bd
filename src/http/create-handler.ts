import { createRouter } from './create-router.js';
import { wrapRequest } from './incoming.js';
import type { ContextDemand, Converters, HandlerOptions } from './options.js';

/**
 * Serves converters over HTTP, as a Web-standard function that mounts in Hono, Next.js, Bun or
 * Deno. It never rejects: every error is a problem document.
 *
 * @example
 * ```ts
 * import { createConverter } from 'mapwright/strict';
 * import { createHandler } from 'mapwright/http';
 *
 * const user = createConverter<{ user_id: number }, { id: number }>()(({ field }) => [
 *   field('id', 'user_id'),
 * ]);
 * const handler = createHandler({ converters: { user } });
 *
 * const headers = { 'content-type': 'application/json' };
 * const init = { method: 'POST', headers, body: '{"user_id":7}' };
 * const request: Request = new Request('http://localhost/v1/convert/user', init);
 * const response = await handler(request);
 * await response.json(); // => { id: 7 }
 * ```
 */
export function createHandler<Served extends Converters>(
  options: HandlerOptions<Served> & ContextDemand<Served>,
): (request: Request) => Promise<Response> {
  const route = createRouter(options as HandlerOptions);
  return async (request) => {
    const { body, status, headers } = await route(wrapRequest(request));
    // Some servers write to the headers that they are given, and replies share theirs.
    return new Response(body, { status, headers: { ...headers } });
  };
}
