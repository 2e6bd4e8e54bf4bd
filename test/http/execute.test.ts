import { expect, test, vi } from 'vitest';
import { loadStored } from '../../src/stored/load-stored.js';
import { outcome, service } from './support.js';

vi.mock('../../src/stored/load-stored.js', { spy: true });

const from = (key: string) => ({ $map: { id: { $from: key } } });
const PATH = '/v1/execute';

test('it is off unless enabled, and needs the key', async () => {
  const body = { mapping: from('a'), data: {} };
  expect((await service().post(PATH, body)).status).toBe(404);
  expect((await service({ execute: true, apiKey: 'secret' }).post(PATH, body)).status).toBe(401);
});

test('it converts an object or an array', async () => {
  const { post } = service({ execute: true });
  expect(await outcome(post(PATH, { mapping: from('a'), data: { a: 1 } }))).toEqual([
    200,
    { id: 1 },
  ]);
  expect(await outcome(post(PATH, { mapping: from('a'), data: [{ a: 1 }] }))).toEqual([
    200,
    [{ id: 1 }],
  ]);
});

test('code in a mapping needs a function from the server', async () => {
  const body = {
    mapping: {
      $map: { big: { $if: { $from: 'a', $condition: { $const: '> 1', $type: 'simple' } } } },
    },
    data: { a: 2 },
  };
  const [status, { issues }] = await outcome(service({ execute: true }).post(PATH, body));
  expect([status, issues[0].path[0]]).toEqual([422, 'mapping']);
  const functions = { '> 1': (value: number) => value > 1 };
  expect(await outcome(service({ execute: { functions } }).post(PATH, body))).toEqual([
    200,
    { big: true },
  ]);
});

test.each(
  [
    {},
    { mapping: from('a') },
    { mapping: 1, data: {} },
    { mapping: from('a'), data: {}, keepNulls: false },
    [{ mapping: from('a'), data: {} }],
  ].map((body) => [body]),
)('%j is 400', async (body) => {
  expect((await service({ execute: true }).post(PATH, body)).status).toBe(400);
});

test('the cache drops the mapping that was used longest ago', async () => {
  const { post } = service({ execute: { cacheSize: 2 } });
  vi.mocked(loadStored).mockClear();
  for (const key of 'abacab') await post(PATH, { mapping: from(key), data: {} });
  expect(vi.mocked(loadStored).mock.calls.map(([mapping]) => mapping)).toEqual(
    [...'abcb'].map(from),
  );
});

test('a small request that would make a huge reply is 413', async () => {
  const { post } = service({ execute: true });
  const mapping = { $map: { text: { $default: 'x'.repeat(100_000) } } };
  expect((await post(PATH, { mapping, data: Array(100_000).fill({}) })).status).toBe(413);
  expect((await post(PATH, { mapping, data: [{}, {}] })).status).toBe(200);
  expect(
    (await post(PATH, { mapping: from('a'), data: Array(100_000).fill({ a: 1 }) })).status,
  ).toBe(200);
});
