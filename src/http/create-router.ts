import { Exchange } from './exchange.js';
import { keyCheck } from './key-check.js';
import { negotiator } from './negotiate.js';
import type { HandlerOptions } from './options.js';
import { type ProblemStatus, Refused } from './problem.js';
import { problemOf } from './problem-of.js';
import { problemReply, type Reply, type ReplyHeaders } from './reply.js';
import { routesOf } from './routes-of.js';
import { settingsOf } from './settings-of.js';

/** Makes the function that answers every request. It never throws or rejects. */
export function createRouter(options: HandlerOptions): (request: Request) => Reply | Promise<Reply> {
  const settings = settingsOf(options);
  const { basePath, context } = settings;
  const routes = new Map([...routesOf(options, basePath)].map(([path, route]) => [basePath + path, route]));
  const hasKey = keyCheck(options.apiKey);
  const negotiate = negotiator();
  const fail = (thrown: unknown): Reply => problemReply(problemOf(thrown, settings));

  function answer(request: Request): Reply | Promise<Reply> {
    const { method } = request;
    const path = pathOf(request.url);
    const route = routes.get(path) ?? (path.startsWith(basePath) && routes.get(respelt(path, basePath)));
    if (route && route.method === 'GET') {
      if (method === 'GET' || method === 'HEAD') return route.answer();
      return refuse(405, 'this path takes GET and HEAD', { allow: 'GET, HEAD' });
    }
    if (!hasKey(request))
      return refuse(401, 'X-API-Key is missing or wrong', { 'www-authenticate': 'ApiKey header="X-API-Key"' });
    if (!route) return refuse(404, `nothing is served at this path: see ${basePath}/openapi.json`);
    if (method !== 'POST') return refuse(405, 'this path takes POST', { allow: 'POST' });
    const exchange = new Exchange(request, negotiate(request.headers), settings);
    if (typeof context === 'function') return inContext(exchange, route.answer).catch(fail);
    exchange.ctx = context;
    return route.answer(exchange).catch(fail);
  }

  async function inContext(exchange: Exchange, work: (exchange: Exchange) => Promise<Reply>): Promise<Reply> {
    exchange.ctx = await (context as (request: Request) => unknown)(exchange.request);
    return work(exchange);
  }

  return (request) => {
    let reply: Reply | Promise<Reply>;
    try {
      reply = answer(request);
    } catch (thrown) {
      reply = fail(thrown);
    }
    // Only `POST` is answered later.
    return request.method === 'HEAD' ? withoutBody(reply as Reply) : reply;
  };
}

function refuse(status: ProblemStatus, detail: string, headers?: ReplyHeaders): Reply {
  return problemReply(new Refused(status, detail).problem, headers);
}

function withoutBody({ status, headers, body }: Reply): Reply {
  const { length } = new TextEncoder().encode(body as string);
  return { status, headers: { ...headers, 'content-length': `${length}` }, body: null };
}

/** The URL of a request is already in its normal form, so it need not be parsed again. */
function pathOf(url: string): string {
  const start = url.indexOf('/', url.indexOf('//') + 2);
  const end = url.search(/[?#]/);
  return url.slice(start, end < 0 ? url.length : end);
}

/** A client may escape more or fewer characters than the table of routes does. */
function respelt(path: string, basePath: string): string {
  try {
    return (
      basePath + path.slice(basePath.length).replace(/[^/]+/g, (part) => encodeURIComponent(decodeURIComponent(part)))
    );
  } catch {
    return path;
  }
}
