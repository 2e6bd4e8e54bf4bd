import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { isBuiltin } from 'node:module';
import { connect } from 'node:net';
import { build } from 'esbuild';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cliProject } from './support/cli.js';

vi.setConfig({ testTimeout: 300_000 });

const FILES = {
  'maps/rows.mjs': `
    import { createPair } from 'mapwright';
    import { integerText } from 'mapwright/codecs';
    export const row = createPair()(({ field }) => [field('id', 'n', integerText)]);
    export const VERSION = 1;`,
  'maps/echo.ts': 'export default (record: unknown): unknown => record;',
  'maps/echo.test.ts': 'throw new Error("a test is no mapping");',
  'more.mjs': `
    export const broken = () => { throw new Error('password hunter2'); };
    export const slow = async (record) => {
      console.error('call');
      await new Promise((resume) => setTimeout(resume, 20));
      return record;
    };`,
};
const NDJSON = { 'content-type': 'application/x-ndjson' };
const SOON = { timeout: 20_000 };
const pause = (ms: number) => new Promise((resume) => setTimeout(resume, ms));

async function served(args: string, files = {}) {
  const project = await cliProject({ ...FILES, ...files });
  const server = project.start(`serve --port 0 ${args}`);
  await vi.waitFor(
    () =>
      expect(server.output.stdout, server.output.stderr).toMatch(/^http:\/\/127\.0\.0\.1:\d+\n$/),
    SOON,
  );
  const url = server.output.stdout.trim();
  const post = (name: string, body: unknown, headers = {}) =>
    fetch(`${url}/v1/convert/${name}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  /** Begins a chunked request, and waits for the head of its reply. */
  const stream = async (name: string, text: string) => {
    const sent = request(`${url}/v1/convert/${name}`, {
      method: 'POST',
      headers: NDJSON,
      agent: false,
    });
    sent.on('error', () => undefined).write(text);
    onTestFinished(() => void sent.destroy());
    const [reply] = (await once(sent, 'response')) as [IncomingMessage];
    return { sent, reply: reply.on('error', () => undefined) };
  };
  return { ...server, url, post, stream, project };
}

async function received(reply: IncomingMessage) {
  let text = '';
  await new Promise((done) =>
    reply
      .on('data', (chunk) => {
        text += chunk;
      })
      .on('close', done),
  );
  return { text, complete: reply.complete };
}

function withKey(key: string) {
  vi.stubEnv('MAPWRIGHT_API_KEY', key);
  onTestFinished(() => void vi.unstubAllEnvs());
}

test('a folder is served on loopback, behind the key', async () => {
  withKey('secret');
  const { post, url, child, ended } = await served('--using maps', {
    'maps/ticket.json': '{"$map":{"id":{"$from":"ref"}}}',
  });
  const key = { 'x-api-key': 'secret' };
  expect((await post('row', { n: '1' })).status).toBe(401);
  expect(await (await post('row/reverse', { id: 1 }, key)).json()).toEqual({ n: '1' });
  expect(await (await post('echo', [1], key)).json()).toEqual([1]);
  expect(await (await post('ticket', { ref: 7 }, key)).json()).toEqual({ id: 7 });
  expect((await post('VERSION', {}, key)).status).toBe(404);
  expect((await fetch(`${url}/docs`, { method: 'HEAD' })).headers.get('content-type')).toContain(
    'text/html',
  );
  child.kill('SIGTERM');
  expect((await ended).code).toBe(0);
});

test('a wrong call exits with 2, and says why', async () => {
  const { project, url } = await served('--using maps/rows.mjs#row', {
    'twice/a.mjs': 'export const x = () => 1;',
    'twice/b.mjs': 'export const x = () => 2;',
  });
  const refused = async (args: string, words: string) =>
    expect(await project.run(args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(words),
    });
  await refused('serve --port 0', 'needs --using');
  await refused('serve --port 0 --using twice', 'both give the name x');
  await refused('serve --port 70000 --using more.mjs', '--port');
  await refused(`serve --port ${new URL(url).port} --using more.mjs`, 'in use');
  withKey('');
  await refused('serve --port 0 --using more.mjs', 'MAPWRIGHT_API_KEY is empty');
});

test('a fault in mid-stream breaks the connection, and a body past the limit gets its status', async () => {
  const { stream, post } = await served('--using maps/rows.mjs --max-body-size 1000');
  const { sent, reply } = await stream('row', '{"n":"1"}\n');
  sent.write('{"n":"x"}\n');
  expect(await received(reply)).toEqual({
    text: expect.stringMatching(/^{"id":1}\n{.*"status":422.*}\n$/),
    complete: false,
  });
  expect((await stream('row', 'x'.repeat(500_000))).reply.statusCode).toBe(413);
  expect((await post('row', { n: 'x'.repeat(3_000_000) })).status).toBe(413);
  expect((await post('row', { n: '1' })).status).toBe(200);
});

test('a client that does not read cannot make the server take its whole body', async () => {
  const { stream } = await served('--using maps/echo.ts');
  const lines = `{"text":"${'x'.repeat(1000)}"}\n`.repeat(100);
  const { sent, reply } = await stream('echo', lines);
  let bytes = lines.length;
  for (let flowing = true; flowing && bytes < 200e6; bytes += lines.length)
    flowing =
      sent.write(lines) ||
      (await Promise.race([once(sent, 'drain').then(() => true), pause(1000).then(() => false)]));
  expect(bytes).toBeLessThan(100e6);
  sent.end();
  const { text, complete } = await received(reply);
  expect([text.length, complete]).toEqual([bytes, true]);
});

test('a disconnect stops the work, and what a function throws stays out of the reply and the log', async () => {
  const { stream, post, output } = await served('--using more.mjs');
  const calls = () => output.stderr.split('call\n').length;
  (await stream('slow', '{}\n'.repeat(5000))).sent.destroy();
  await pause(1000);
  const before = calls();
  await pause(300);
  expect(calls()).toBe(before);
  const response = await post('broken', {});
  await vi.waitFor(() => expect(output.stderr).toContain('failed unexpectedly'), SOON);
  expect([response.status, (await response.text()) + output.stderr]).toEqual([
    500,
    expect.not.stringContaining('hunter2'),
  ]);
});

test('SIGTERM fails readiness, and lets a stream finish', async () => {
  const { stream, url, child, ended } = await served('--using maps/rows.mjs --drain-timeout 60000');
  const { sent, reply } = await stream('row', '{"n":"1"}\n');
  child.kill('SIGTERM');
  await vi.waitFor(
    async () => expect((await fetch(`${url}/v1/health/ready`)).status).toBe(503),
    SOON,
  );
  sent.end('{"n":"2"}\n');
  expect(await received(reply)).toEqual({ text: '{"id":1}\n{"id":2}\n', complete: true });
  expect((await ended).code).toBe(0);
});

test('a request that outlasts the drain is cut off', async () => {
  const { stream, child, ended } = await served('--using maps/rows.mjs --drain-timeout 100');
  const { reply } = await stream('row', '{"n":"1"}\n');
  child.kill('SIGTERM');
  expect((await received(reply)).complete).toBe(false);
  expect(await ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('1 request was cut off'),
  });
});

test('--execute runs a mapping with the functions of --functions', async () => {
  const { url } = await served('--execute --functions table.mjs', {
    'table.mjs': "export const functions = { '> 1': (n) => n > 1 };",
  });
  const mapping = {
    $map: { big: { $if: { $from: 'n', $condition: { $const: '> 1', $type: 'simple' } } } },
  };
  const body = JSON.stringify({ mapping, data: { n: 2 } });
  const response = await fetch(`${url}/v1/execute?x`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });
  expect(await response.json()).toEqual({ big: true });
});

test('the handler imports no module of Node, even lazily', async () => {
  const { metafile } = await build({
    entryPoints: ['dist/http.js'],
    bundle: true,
    format: 'esm',
    packages: 'external',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  const imported = Object.values(metafile.inputs).flatMap(({ imports }) =>
    imports.filter(({ external }) => external).map(({ path }) => path),
  );
  // Both are loaded lazily, so the bundler did follow such imports.
  expect(imported).toContain('saxes');
  expect(Object.keys(metafile.inputs).join()).toContain('vendor/yaml.js');
  expect(imported.filter(isBuiltin)).toEqual([]);
});

test.each([
  ['a bad record', 'ECONNRESET'],
  ['the drain timeout', 'ECONNRESET'],
  ['a good record', 'a clean end'],
])('to an HTTP/1.0 client, a stream that meets %s gives %s', async (event, expected) => {
  const { url, child } = await served('--using maps --drain-timeout 0');
  const first = '{"n":"1"}\n'.repeat(7000);
  const last = event === 'a bad record' ? '{"n":"x"}\n' : '{"n":"2"}\n';
  const head = [
    'POST /v1/convert/row HTTP/1.0',
    'Content-Type: application/x-ndjson',
    `Content-Length: ${first.length + last.length}`,
  ];
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  onTestFinished(() => void socket.destroy());
  let reply = '';
  socket.on('data', (chunk) => {
    reply += chunk;
  });
  const ended = once(socket, 'end').then(
    () => 'a clean end',
    (error) => error.code,
  );
  socket.write(`${head.join('\r\n')}\r\n\r\n${first}`);
  await vi.waitFor(() => expect(reply.split('{"id":1}')).toHaveLength(7001), SOON);
  if (event === 'the drain timeout') child.kill('SIGTERM');
  else socket.write(last);
  expect(await ended).toBe(expected);
});
