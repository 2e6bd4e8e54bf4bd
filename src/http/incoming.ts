/**
 * What the router reads of every request. A server may have these at hand for less than a `Request`
 * takes.
 */
export interface Incoming {
  readonly request: Request;
  /** The path of the URL, in its normal form. */
  readonly path: string;
  readonly hasQuery: boolean;
  /** The name is in lower case. */
  header(name: string): string | null;
  /** Reads the whole body. */
  bytes(): Promise<Uint8Array>;
}

export function parseQuery({ hasQuery, request }: Incoming): URLSearchParams {
  return hasQuery ? new URL(request.url).searchParams : new URLSearchParams();
}

export function wrapRequest(request: Request): Incoming {
  const { url, headers } = request;
  // The URL of a request is already in its normal form, so it need not be parsed again.
  const end = url.search(/[?#]/);
  return {
    request,
    path: url.slice(url.indexOf('/', url.indexOf('//') + 2), end < 0 ? url.length : end),
    hasQuery: url[end] === '?',
    header: (name) => headers.get(name),
    bytes: async () => new Uint8Array(await request.arrayBuffer()),
  };
}
