import { once } from 'node:events';
import { createServer, type IncomingMessage, ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { FastResponse, toNodeHandler } from 'srvx/node';
import type { Incoming } from '../../http/incoming.js';
import type { Reply } from '../../http/reply.js';
import { NodeIncoming } from './node-incoming.js';

export interface Listening {
  readonly url: string;
  /** Lets the active requests finish, unless `giveUp` aborts first. Gives how many were cut off. */
  drain(giveUp: AbortSignal): Promise<number>;
}

type AdaptedRequest = Request & {
  runtime: { node: { req: IncomingMessage; res: ServerResponse } };
};

/** A request on which nothing moves from one look to the next, this long apart, is cut off. */
const IDLE_MS = 120_000;
/** The time that a body may take to arrive. Node's own five minutes are short for a stream. */
const REQUEST_MS = 3_600_000;
/** How long a client may go on sending after its reply, so that it gets to read that reply. */
const LINGER_MS = 2000;

/**
 * HTTP/1.0 has no chunks, so a streamed body ends where the connection closes. To such a client,
 * only a reset shows that the reply was cut short.
 */
class ResettingResponse extends ServerResponse {
  override destroy(error?: Error): this {
    const endsAtClose = this.headersSent && !this.chunkedEncoding && !this.writableFinished;
    if (endsAtClose && this.socket && !this.socket.destroyed) this.socket.resetAndDestroy();
    return super.destroy(error);
  }
}

/** Puts a router on a Node server. */
export async function listen(
  route: (incoming: Incoming) => Reply | Promise<Reply>,
  port: number,
  host: string,
): Promise<Listening> {
  const handle = toNodeHandler((request) => {
    const { req, res } = (request as AdaptedRequest).runtime.node;
    const toResponse = (reply: Reply): Response => {
      if (!req.complete) res.on('finish', () => discardRest(req));
      return new FastResponse(reply.body, reply);
    };
    const reply = route(new NodeIncoming(request, req));
    return reply instanceof Promise ? reply.then(toResponse) : toResponse(reply);
  }) as (request: IncomingMessage, response: ServerResponse) => unknown;
  /** The newest response on each connection. */
  const latest = new Map<Socket, ServerResponse>();
  const listActive = (): ServerResponse[] =>
    [...latest.values()].filter((response) => !response.writableFinished);
  let draining = false;

  const options = {
    requestTimeout: REQUEST_MS,
    ServerResponse: ResettingResponse as typeof ServerResponse,
  };
  const server = createServer(options, (request, response) => {
    latest.set(request.socket, response);
    if (draining) response.shouldKeepAlive = false;
    handle(request, response);
  });
  // `server.timeout` would do this with a new timer for every request.
  const moved = new WeakMap<ServerResponse, number>();
  setInterval(() => {
    for (const response of listActive()) {
      const { socket } = response.req;
      const bytes = socket.bytesRead + socket.bytesWritten;
      if (moved.get(response) === bytes) {
        response.destroy();
        // A response that waits behind another has no socket of its own yet.
        socket.destroy();
      }
      moved.set(response, bytes);
    }
  }, IDLE_MS).unref();
  server.on('connection', (socket) => socket.on('close', () => latest.delete(socket)));
  await once(server.listen(port, host), 'listening');
  const { address, family, port: bound } = server.address() as AddressInfo;

  return {
    url: `http://${family === 'IPv6' ? `[${address}]` : address}:${bound}`,
    async drain(giveUp) {
      draining = true;
      const until = async (done: () => boolean): Promise<void> => {
        while (!done() && !giveUp.aborted) await new Promise((resume) => setTimeout(resume, 10));
      };
      // The port stays open for as long as the earlier requests run, so that a probe can learn of
      // the drain.
      const earlier = new Set(listActive());
      for (const response of earlier) if (!response.headersSent) response.shouldKeepAlive = false;
      await until(() => !listActive().some((response) => earlier.has(response)));
      server.close();
      await until(() => !listActive().length);
      const cut = listActive();
      for (const response of cut) response.destroy();
      server.closeAllConnections();
      return cut.length;
    },
  };
}

/**
 * Drops what a reply left unread, so that the connection can be used again, but not without end.
 */
function discardRest(req: IncomingMessage): void {
  if (req.complete) return;
  req.removeAllListeners('data').resume();
  setTimeout(() => req.complete || req.destroy(), LINGER_MS).unref();
}
