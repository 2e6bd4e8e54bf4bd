import { loadSyntax } from '../formats/load-syntax.js';
import type { Results } from './convert-records.js';
import type { Exchange } from './exchange.js';
import { collect } from './read-records.js';
import type { Reply } from './reply.js';
import { createReplyWriter } from './reply-writer.js';

/** Sends nothing until all is converted, so every error has its status. */
export async function wholeReply(batches: Results, exchange: Exchange): Promise<Reply> {
  const results = (await collect(batches)).flat();
  const writer = createReplyWriter(await loadSyntax(exchange.terms.to), exchange, results);
  let body = '';
  for (const result of results) body += writer.write(result);
  return { status: 200, headers: exchange.terms.headers, body: body + writer.end() };
}
