import { map, mapAsync, sequence, take, toArray } from 'mapwright';
import { expect, test, vi } from 'vitest';
import { endlessBody, NDJSON, openBody, outcome, pause, received, service } from './support.js';

const headers = { 'content-type': NDJSON };
const textOf = ({ value }) => Buffer.from(value).toString();
const readerOf = (response: Response) => (response.body as ReadableStream).getReader();

test.each(['row', 'later'])('%s answers each record before the next is sent', async (name) => {
  const input = openBody();
  input.write('{"n":"1"}\n');
  const reader = readerOf(await service().post(name, input.body, headers));
  expect(textOf(await reader.read())).toBe('{"id":1}\n');
  input.write('{"n":"2"}\n');
  expect(textOf(await reader.read())).toBe('{"id":2}\n');
  input.end();
  expect((await reader.read()).done).toBe(true);
});

test('a long CSV body gives every record, in order', async () => {
  const ids = Array.from({ length: 30_000 }, (_, id) => id);
  const response = await service().post('row', `n,m\n${ids.map((id) => `${id},x\n`).join('')}`, {
    'content-type': 'text/csv',
  });
  expect(await received(response)).toEqual({ text: `id\n${ids.join('\n')}\n`, broken: false });
});

test.each([
  ['a function', (row: unknown) => row],
  ['a step', map((row: unknown) => row)],
])('through %s, the body is read no faster than the reply', async (_what, it) => {
  const { body, taken } = endlessBody('{"n":"1"}\n'.repeat(1000));
  const reader = readerOf(await service({ converters: { it } }).post('it', body, headers));
  let given = 0;
  for (let reads = 0; reads < 10; reads++) given += (await reader.read()).value.length;
  await pause(50);
  expect(taken.bytes - given).toBeLessThan(100_000);
  await reader.cancel();
});

test('steps that need no more end the reply, though the body goes on', async () => {
  const { body } = endlessBody('{"n":"1"}\n');
  const response = await service({ converters: { it: take(2) } }).post('it', body, headers);
  expect(await received(response)).toEqual({ text: '{"n":"1"}\n{"n":"1"}\n', broken: false });
});

test.each([
  ['bad data', '{"n":"x"}\n', { status: 422, issues: [{ path: [2, 'id'] }] }],
  ['bad syntax', '{"n":\n', { status: 400, detail: expect.stringMatching(/^3:/) }],
  ['too much', '\n'.repeat(1000), { status: 413 }],
])(
  '%s in mid-stream gives a last problem line, and breaks the reply',
  async (_what, bad, problem) => {
    const input = openBody();
    input.write('{"n":"1"}\n');
    const response = await service({ limits: { streamSize: 500 } }).post(
      'row',
      input.body,
      headers,
    );
    input.write('{"n":"2"}\n');
    input.write(`${bad}{"n":"4"}\n`);
    const { text, broken } = await received(response);
    expect(
      text
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([{ id: 1 }, { id: 2 }, problem]);
    expect(broken).toBe(true);
  },
);

test.each([
  ['application/json', '[\n  {"id":1}'],
  ['text/csv', 'id\n1\n'],
])('a fault in mid-stream leaves %s unfinished and broken', async (accept, text) => {
  const input = openBody();
  input.write('{"n":"1"}\n');
  const response = await service().post('row', input.body, { ...headers, accept });
  input.write('{"n":"x"}\n');
  expect(await received(response)).toEqual({ text, broken: true });
});

test('a body that breaks off is no clean end for a reducer', async () => {
  const input = openBody();
  const reply = service({ converters: { it: toArray() } }).post('it', input.body, headers);
  input.write('{}\n');
  await pause(10);
  input.fail();
  expect((await outcome(reply))[0]).toBe(400);
});

test('cancelling the reply cancels a body that is silent', async () => {
  const input = openBody();
  input.write('{"n":"1"}\n');
  const { post, logger } = service();
  await (await post('row', input.body, headers)).body?.cancel();
  await vi.waitFor(() => expect(input.cancel).toHaveBeenCalledOnce());
  expect(logger.error).not.toHaveBeenCalled();
});

test.each(['application/json', NDJSON])('an aborted request stops the work on %s', async (type) => {
  for (const wrap of [(fn) => fn, (fn) => sequence(mapAsync(fn), toArray())]) {
    const client = new AbortController();
    const slow = vi.fn(async (row: { id: number }) => {
      await pause(1);
      if (row.id === 2) client.abort();
      return row;
    });
    const rows = Array.from({ length: 100 }, (_, id) => JSON.stringify({ id }));
    const body = type === NDJSON ? rows.join('\n') : `[${rows}]`;
    const { post, logger } = service({ converters: { it: wrap(slow) } });
    await received(await post('it', body, { 'content-type': type }, client.signal));
    await pause(20);
    expect(slow).toHaveBeenCalledTimes(3);
    expect(logger.error).not.toHaveBeenCalled();
  }
});
