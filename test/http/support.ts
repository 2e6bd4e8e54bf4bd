import { createAsyncConverter, createConverter, createPair } from 'mapwright';
import { integerText } from 'mapwright/codecs';
import { createHandler } from 'mapwright/http';
import { vi } from 'vitest';

export const NDJSON = 'application/x-ndjson';

type Row = { n: string; m?: string };

export const converters = () => ({
  row: createConverter<Row, { id: number }>()(({ field }) => [field('id', 'n', integerText)]),
  two: createConverter<Required<Row>, { a: number; b: number }>()(({ field }) => [
    field('a', 'n', integerText),
    field('b', 'm', integerText),
  ]),
  later: createAsyncConverter<Row, { id: number }>()(({ field }) => [
    field('id', 'n', integerText),
  ]),
  pair: createPair<{ n: string }, { id: number }>()(({ field }) => [field('id', 'n', integerText)]),
  many: createConverter<Row, { id: string }>()(({ field, add }) => [
    field('id', 'n'),
    add((from) => [{ of: from.n }]),
  ]),
  same: (record: unknown) => record,
});

/** A handler, called without a server. A body that is neither text, bytes nor a stream is sent as JSON. */
export function service(options: Record<string, unknown> = {}) {
  const logger = { error: vi.fn() };
  const handler = createHandler({ converters: converters(), logger, ...options });
  const send = (path: string, init: RequestInit = {}) =>
    handler(new Request(`http://localhost${path}`, { ...init, duplex: 'half' } as RequestInit));
  const post = (
    name: string,
    data: unknown,
    headers: Record<string, string> = {},
    signal?: AbortSignal,
  ) => {
    const isRaw =
      typeof data === 'string' || data instanceof Uint8Array || data instanceof ReadableStream;
    return send(name.startsWith('/') ? name : `/v1/convert/${name}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: (isRaw ? data : JSON.stringify(data)) as string,
      signal: signal ?? null,
    });
  };
  return { logger, send, post };
}

export const outcome = async (reply: Promise<Response>) => {
  const response = await reply;
  return [response.status, JSON.parse(await response.text())];
};

export const pause = (ms: number) => new Promise((resume) => setTimeout(resume, ms));

/** A body that the test writes bit by bit. */
export function openBody() {
  let controller: ReadableStreamDefaultController<Uint8Array>;
  const cancel = vi.fn();
  const body = new ReadableStream<Uint8Array>({
    start(given) {
      controller = given;
    },
    cancel,
  });
  return {
    body,
    cancel,
    write: (text: string) => controller.enqueue(Buffer.from(text)),
    end: () => controller.close(),
    fail: () => controller.error(new Error('reset')),
  };
}

/** A body that repeats its text for ever, and counts the bytes that were asked for. */
export function endlessBody(text: string) {
  const chunk = Buffer.from(text);
  const taken = { bytes: 0 };
  const pull = (controller: ReadableStreamDefaultController) => {
    taken.bytes += chunk.length;
    controller.enqueue(chunk);
  };
  return { body: new ReadableStream<Uint8Array>({ pull }), taken };
}

/** What arrives of a body, and whether it ends as it should. */
export async function received(response: Response) {
  let text = '';
  try {
    for await (const chunk of response.body as ReadableStream<Uint8Array>)
      text += Buffer.from(chunk);
    return { text, broken: false };
  } catch {
    return { text, broken: true };
  }
}
