import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { createHandler } from 'mapwright/http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { converters, NDJSON, openBody, outcome, received } from './support.js';

async function mounted() {
  const app = new Hono();
  app.mount('/mounted', createHandler({ converters: converters(), limits: { bodySize: 1000 } }));
  const handler = createHandler({ converters: converters(), basePath: '/api' });
  app.all('/api/*', (context) => handler(context.req.raw));
  const server = serve({
    fetch: app.fetch,
    hostname: '127.0.0.1',
    port: 0,
    overrideGlobalObjects: false,
  }) as Server;
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  return (path: string, body: unknown, type = 'application/json') =>
    fetch(`http://127.0.0.1:${port}${path}`, {
      method: 'POST',
      headers: { 'content-type': type },
      body,
      duplex: 'half',
    } as RequestInit);
}

test('it converts under mount, and under a route with basePath', async () => {
  const post = await mounted();
  expect(await outcome(post('/mounted/v1/convert/row', '{"n":"1"}'))).toEqual([200, { id: 1 }]);
  expect(await outcome(post('/api/v1/convert/pair/reverse', '[{"id":22}]'))).toEqual([
    200,
    [{ n: '22' }],
  ]);
});

test('a chunked body past the limit gets its 413', async () => {
  const input = openBody();
  input.write(' '.repeat(5000));
  expect((await (await mounted())('/mounted/v1/convert/row', input.body)).status).toBe(413);
});

test('a fault in mid-stream reaches the client, and breaks the connection', async () => {
  // Hono's server prints the error of a body.
  const printed = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => printed.mockRestore());
  const input = openBody();
  input.write('{"n":"1"}\n');
  const response = await (await mounted())('/api/v1/convert/row', input.body, NDJSON);
  input.write('{"n":"x"}\n');
  expect(await received(response)).toEqual({
    text: expect.stringMatching(/^{"id":1}\n{.*"status":422.*}\n$/),
    broken: true,
  });
});
