import type { Writer } from '../formats/format.js';
import { loadSyntax } from '../formats/load-syntax.js';
import { encodeUtf8 } from '../util/text-encoding.js';
import { Coalescer } from './coalescer.js';
import type { Results } from './convert-records.js';
import type { Exchange } from './exchange.js';
import type { Reply } from './reply.js';
import { createReplyWriter } from './reply-writer.js';
import { toProblem } from './to-problem.js';

/**
 * Breaking a connection drops what is not yet sent, so the last bytes get this long to leave. The
 * wait also outlasts a server that reads ahead to learn a body's length, and would take a failure
 * there for the end.
 */
const FLUSH_MS = 100;

/**
 * Converts as fast as the client reads. An error before the first chunk is thrown, and a later one
 * breaks the body.
 */
export async function streamedReply(batches: Results, exchange: Exchange): Promise<Reply> {
  const texts = new Coalescer(formatResults(batches, exchange));
  const { headers, to } = exchange.terms;
  let first: string | undefined = await texts.read();
  if (texts.failure) throw texts.failure.thrown;
  if (texts.done) return { status: 200, headers, body: first };

  let cancelled = false;
  let reported = false;
  const source = {
    async pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
      let text = first ?? (await texts.read());
      first = undefined;
      if (cancelled) return;
      if (texts.failure && !reported) {
        reported = true;
        const problem = toProblem(texts.failure.thrown, exchange.settings);
        if (to === 'ndjson') text += `${JSON.stringify(problem)}\n`;
      }
      if (text) return controller.enqueue(encodeUtf8(text));
      if (!texts.failure) return controller.close();
      await new Promise((resume) => setTimeout(resume, FLUSH_MS));
      controller.error(new Error('the conversion failed after the reply had begun'));
    },
    cancel(): void {
      cancelled = true;
      exchange.stop();
      texts.close();
    },
  };
  return { status: 200, headers, body: new ReadableStream(source, { highWaterMark: 0 }) };
}

async function* formatResults(batches: Results, exchange: Exchange): AsyncGenerator<string> {
  const syntax = await loadSyntax(exchange.terms.to);
  let writer: Writer | undefined;
  for await (const batch of batches) {
    let text = '';
    try {
      for (const result of batch) {
        writer ??= createReplyWriter(syntax, exchange);
        text += writer.write(result);
      }
    } finally {
      if (text) yield text;
    }
  }
  yield (writer ?? createReplyWriter(syntax, exchange)).end();
}
