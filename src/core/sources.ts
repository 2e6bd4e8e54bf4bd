import { wrongKind } from './issues.js';
import { REFUSES, UPSTREAM } from './marks.js';

export type OpenSource =
  | { readonly async: true; readonly items: AsyncIterable<unknown> }
  | { readonly async: false; readonly items: Iterable<unknown> };

/** The result of an operator. */
export interface Downstream {
  readonly [UPSTREAM]: unknown;
}

interface Reader {
  read(): Promise<IteratorResult<unknown>>;
  cancel(): Promise<void>;
  releaseLock(): void;
}

/** Tells how to read an input, without starting it. One with both protocols is read as async. */
export function openSource(input: unknown): OpenSource {
  const source = input as
    | Partial<Iterable<unknown> & AsyncIterable<unknown> & { getReader(): Reader }>
    | undefined;
  if (typeof source?.[Symbol.asyncIterator] === 'function') {
    deferStreamError(source);
    return { async: true, items: input as AsyncIterable<unknown> };
  }
  if (typeof source?.[Symbol.iterator] === 'function') {
    return { async: false, items: input as Iterable<unknown> };
  }
  // In some browsers, a ReadableStream is not iterable.
  if (typeof source?.getReader === 'function') {
    return { async: true, items: readAll(source as { getReader(): Reader }) };
  }
  const error = wrongKind('an iterable or an async iterable', input, 'INVALID_SOURCE');
  throw Object.defineProperty(error, REFUSES, { value: (value: unknown) => value === input });
}

/**
 * A Node stream that fails before the first pull, as for a missing file, would end the process with
 * an unhandled event. With a listener it keeps its error, and throws it when it is read.
 */
function deferStreamError(source: object): void {
  const stream = source as { pipe?: unknown; on?(event: string, listener: () => void): void };
  if (typeof stream.pipe === 'function') stream.on?.('error', () => undefined);
}

/** Whether an error, from either copy of the package, says that this very value is no source. */
export function isRefusedSource(thrown: unknown, value: unknown): boolean {
  const refuses = (thrown as { [REFUSES]?: (value: unknown) => boolean } | undefined)?.[REFUSES];
  return refuses?.(value) ?? false;
}

async function* readAll(stream: { getReader(): Reader }): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let result = await reader.read(); !result.done; result = await reader.read()) {
      yield result.value;
    }
  } finally {
    // A stream that failed refuses to be cancelled, with the error that is on its way up already.
    await reader.cancel().catch(() => undefined);
    reader.releaseLock();
  }
}
