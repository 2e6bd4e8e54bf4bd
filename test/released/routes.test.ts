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

const CSV = 'text/csv';
const ada = { id: '7', name: 'Ada' };

test.each([
  ['select=data.rows', 'application/json', '{"data":{"rows":[{"user_id":"7"}]}}', [{ id: '7' }]],
  ['delimiter=~', CSV, 'user_id~user_name\n7~Ada\n', [ada]],
  ['header=user_id,user_name', CSV, '7,Ada\n', [ada]],
  ['headerRow=2', CSV, 'a,b\nuser_id,user_name\n7,Ada\n', [ada]],
  ['dataRow=3', CSV, 'user_id,user_name\nNumber,Name\n7,Ada\n', [ada]],
  ['footerRows=1', CSV, 'user_id,user_name\n7,Ada\nTotal,1\n', [ada]],
  ['repairHeader=true', CSV, 'user_id,user_name,a,a\n7,Ada,1,2\n', [ada]],
  ['raggedRows=true', CSV, 'user_id,user_name,note\n7,Ada,a\n7,Ada\n', [ada, ada]],
  ['quoting=false', CSV, 'user_id,user_name\n7,"Ada"\n', [{ id: '7', name: '"Ada"' }]],
  ['keepTags=true', 'application/yaml', '- user_id: !Ref Logs\n', [{ id: { '!Ref': 'Logs' } }]],
])('?%s changes how a body is read', async (query, type, body, converted) => {
  const convert = async (path) => {
    const headers = { 'content-type': type, accept: 'application/json', 'x-api-key': 'key' };
    return (await request(path, { method: 'POST', headers, body })).json();
  };
  expect(await convert(`/v1/convert/user?${query}`)).toEqual(converted);
  expect(await convert('/v1/convert/user')).not.toEqual(converted);
});
