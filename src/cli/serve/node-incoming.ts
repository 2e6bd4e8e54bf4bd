import type { IncomingMessage } from 'node:http';
import { type Incoming, wrapRequest } from '../../http/incoming.js';

/** A target that is its own path: it has no query, no escape and no dot segment. */
const PLAIN = /^\/[\w/-]*$/;

/**
 * Reads from Node's own message, which spares a small request its URL, its `Headers` and a copy of
 * its body.
 */
export class NodeIncoming implements Incoming {
  readonly path: string;
  readonly hasQuery: boolean;

  constructor(
    readonly request: Request,
    private readonly message: IncomingMessage,
  ) {
    const { url = '' } = message;
    this.path = PLAIN.test(url) ? url : wrapRequest(request).path;
    this.hasQuery = url.includes('?');
  }

  header(name: string): string | null {
    // Only `set-cookie` is ever a list.
    return (this.message.headers[name] as string | undefined) ?? null;
  }

  bytes(): Promise<Uint8Array> {
    return new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      this.message
        .on('data', (chunk: Buffer) => chunks.push(chunk))
        .on('end', () =>
          resolve(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)),
        )
        .on('error', reject);
    });
  }
}
