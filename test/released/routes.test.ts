import { createPair } from 'mapwright';
import { createHandler } from 'mapwright/http';
import { expect, test } from 'vitest';

const user = createPair()(({ field }) => [field('id', 'user_id'), field('name', 'user_name')]);
const handler = createHandler({ converters: { user }, execute: true, apiKey: 'key' });
const request = (path: string, init: RequestInit) =>
  handler(new Request(`http://localhost${path}`, init));

function post(path: string, type: string, body: string) {
  return request(path, {
    method: 'POST',
    headers: { 'content-type': type, 'x-api-key': 'key' },
    body,
  });
}

test.each([
  ['/v1/convert/user', { user_id: 7 }, { id: 7 }],
  ['/v1/convert/user/reverse', { id: 7 }, { user_id: 7 }],
  [
    '/v1/execute',
    { mapping: { $map: { id: { $from: 'user_id' } } }, data: { user_id: 7 } },
    { id: 7 },
  ],
])('POST %s', async (path, body, converted) => {
  const response = await post(path, 'application/json', JSON.stringify(body));
  expect([response.status, await response.json()]).toEqual([200, converted]);
});

test.each([
  ['/v1/health', 'application/json', '"ok"'],
  ['/v1/health/ready', 'application/json', '"ok"'],
  ['/openapi.json', 'application/json', '/v1/convert/user'],
  ['/docs', 'text/html', '<html'],
])('GET and HEAD %s, with no key', async (path, type, content) => {
  const response = await request(path, { method: 'GET' });
  expect(response.status).toBe(200);
  expect(response.headers.get('content-type')).toContain(type);
  expect(await response.text()).toContain(content);
  expect((await request(path, { method: 'HEAD' })).status).toBe(200);
});

test('?columns names the columns of a CSV reply', async () => {
  const response = await post(
    '/v1/convert/user?columns=name,id',
    'text/csv',
    'user_id,user_name\n7,Ada\n',
  );
  expect(await response.text()).toMatch(/^name,id\r?\nAda,7\r?\n$/);
});

test('?optional names the columns that a body may lack', async () => {
  expect((await post('/v1/convert/user', 'text/csv', 'user_id\n7\n')).status).toBe(422);
  expect(
    (await post('/v1/convert/user?optional=user_name', 'text/csv', 'user_id\n7\n')).status,
  ).toBe(200);
});
