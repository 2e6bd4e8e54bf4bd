import { definitionError } from '../core/issues.js';
import { encodeUtf8 } from '../util/text-encoding.js';
import { Exchange } from './exchange.js';
import type { Incoming } from './incoming.js';
import { createNegotiator } from './negotiate.js';
import type { HandlerOptions } from './options.js';
import { type ProblemStatus, Refused } from './problem.js';
import { problemReply, type Reply, type ReplyHeaders } from './reply.js';
import { createRoutes, type Route } from './routes.js';
import { resolveOptions } from './settings.js';
import { toProblem } from './to-problem.js';

/** Makes the function that answers every request. It never throws or rejects. */
export function createRouter(
  options: HandlerOptions,
): (incoming: Incoming) => Reply | Promise<Reply> {
  const settings = resolveOptions(options);
  const { basePath, context } = settings;
  const routes = new Map(
    [...createRoutes(options, basePath)].map(([path, route]) => [basePath + path, route]),
  );
  const hasKey = createKeyCheck(options.apiKey);
  const negotiate = createNegotiator();
  const fail = (thrown: unknown): Reply => problemReply(toProblem(thrown, settings));

  function findRoute(path: string): Route | undefined {
    if (!path.startsWith(basePath)) return undefined;
    return routes.get(path) ?? routes.get(normalizeEscapes(path, basePath));
  }

  function answer(incoming: Incoming): Reply | Promise<Reply> {
    const { path } = incoming;
    const { method } = incoming.request;
    const route = findRoute(path);
    if (route?.method === 'GET') {
      if (method === 'GET' || method === 'HEAD') return route.answer();
      return refuse(405, 'this path takes GET and HEAD', { allow: 'GET, HEAD' });
    }
    if (!hasKey(incoming)) {
      return refuse(401, 'X-API-Key is missing or wrong', {
        'www-authenticate': 'ApiKey header="X-API-Key"',
      });
    }
    if (!route) return refuse(404, `nothing is served at this path: see ${basePath}/openapi.json`);
    if (method !== 'POST') return refuse(405, 'this path takes POST', { allow: 'POST' });
    const exchange = new Exchange(incoming, negotiate(incoming), settings);
    if (typeof context === 'function') return answerWithContext(exchange, route.answer).catch(fail);
    exchange.ctx = context;
    return route.answer(exchange).catch(fail);
  }

  async function answerWithContext(
    exchange: Exchange,
    work: (exchange: Exchange) => Promise<Reply>,
  ): Promise<Reply> {
    exchange.ctx = await (context as (request: Request) => unknown)(exchange.incoming.request);
    return work(exchange);
  }

  return (incoming) => {
    let reply: Reply | Promise<Reply>;
    try {
      reply = answer(incoming);
    } catch (thrown) {
      reply = fail(thrown);
    }
    // Only `POST` is answered later.
    return incoming.request.method === 'HEAD' ? withoutBody(reply as Reply) : reply;
  };
}

function refuse(status: ProblemStatus, detail: string, headers?: ReplyHeaders): Reply {
  return problemReply(new Refused(status, detail).problem, headers);
}

function withoutBody({ status, headers, body }: Reply): Reply {
  const { length } = encodeUtf8(body as string);
  return { status, headers: { ...headers, 'content-length': `${length}` }, body: null };
}

/** A client may escape more or fewer characters than the table of routes does. */
function normalizeEscapes(path: string, basePath: string): string {
  const normalize = (segment: string): string => encodeURIComponent(decodeURIComponent(segment));
  try {
    return basePath + path.slice(basePath.length).replace(/[^/]+/g, normalize);
  } catch {
    return path;
  }
}

/**
 * Makes the test of a request's key. Its time depends on the length of what was sent, and on
 * nothing secret.
 */
function createKeyCheck(key: string | undefined): (incoming: Incoming) => boolean {
  if (key === undefined) return () => true;
  // No client could send any other key: a header loses the spaces at its ends, and is not Unicode.
  if (typeof key !== 'string' || !/^[!-~](?:[ -~]*[!-~])?$/.test(key)) {
    throw definitionError(
      'the API key must be printable ASCII that is not empty, with no space at either end',
    );
  }
  return (incoming) => {
    const given = incoming.header('x-api-key') ?? '';
    let difference = given.length ^ key.length;
    for (let at = 0; at < given.length; at++) {
      difference |= given.charCodeAt(at) ^ key.charCodeAt(at % key.length);
    }
    return difference === 0;
  };
}
