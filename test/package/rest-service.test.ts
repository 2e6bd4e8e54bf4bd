import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createApp } from '../../examples/rest-service/create-app.js';
import { root } from './support/manifest.js';

let server: ChildProcess;
let url: string;

beforeAll(async () => {
  server = spawn(process.execPath, ['--import', 'tsx', 'examples/rest-service/main.ts'], {
    cwd: root,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  expect(`${line}`).toMatch(/^Listening on http:\/\/127\.0\.0\.1:\d+\/tasks\n$/);
  url = `${line}`.trim().split(' ').at(-1);
});

afterAll(() => {
  server.kill();
});

async function send(method, path, body?) {
  const response = await fetch(url + path, {
    method,
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  return { status: response.status, body: await response.json() };
}

const draft = {
  title: 'Ship',
  is_done: false,
  due_at: '2030-01-02T12:00:00+02:00',
  labels: ['release'],
};
const create = async () => (await send('POST', '', draft)).body;
const pathsIn = ({ body }) => body.issues.map(({ path }) => path);

test('POST stores a task, and GET gives it back', async () => {
  const { status, body } = await send('POST', '', draft);
  expect(status).toBe(201);
  expect(body).toEqual({ ...draft, id: expect.any(String), due_at: '2030-01-02T10:00:00.000Z' });
  expect(await send('GET', `/${body.id}`)).toEqual({ status: 200, body });
  expect((await send('GET', '')).body).toContainEqual(body);
});

test('PATCH leaves what is absent, and clears what is null', async () => {
  const made = await create();
  expect((await send('PATCH', `/${made.id}`, { is_done: true })).body).toEqual({
    ...made,
    is_done: true,
  });
  await send('PATCH', `/${made.id}`, { due_at: null });
  expect((await send('GET', `/${made.id}`)).body).toEqual({ ...made, is_done: true, due_at: null });
});

test('null removes the key from the stored task', async () => {
  const tasks = new Map([['1', { title: 'Ship', done: false, dueAt: new Date(0), tags: [] }]]);
  await createApp(tasks).request('/tasks/1', { method: 'PATCH', body: '{"due_at":null}' });
  expect(tasks.get('1')).toStrictEqual({ title: 'Ship', done: false, tags: [] });
});

test('a 422 lists each path as the client wrote it', async () => {
  const reply = await send('POST', '', { ...draft, is_done: 'no', labels: ['a', 7] });
  expect(reply.status).toBe(422);
  expect(pathsIn(reply)).toEqual([['is_done'], ['labels', 1]]);
});

test.each([
  [{ title: null }, ['title']],
  [{ title: 'New', due_at: '2030-02-30T00:00:00Z' }, ['due_at']],
  [{ done: true }, []],
])('the patch %j is refused and changes nothing', async (patch, path) => {
  const made = await create();
  const reply = await send('PATCH', `/${made.id}`, patch);
  expect([reply.status, pathsIn(reply)]).toEqual([422, [path]]);
  expect((await send('GET', `/${made.id}`)).body).toEqual(made);
});

test('other faults have their own status', async () => {
  expect((await send('POST', '', '{')).status).toBe(400);
  expect((await send('GET', '/none')).status).toBe(404);
  expect((await send('PATCH', '/none', {})).status).toBe(404);
  expect((await send('POST', '', { ...draft, title: 'x'.repeat(70_000) })).status).toBe(413);
});
