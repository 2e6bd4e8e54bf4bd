import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { createPair } from 'mapwright';
import { createHandler, openApiOf } from 'mapwright/http';
import { expect, test } from 'vitest';

const converters = { user: createPair()(({ field }) => [field('city', 'address.city')]) };
const options = { converters, apiKey: 'key', basePath: '/api', limits: { bodySize: 200 } };
const handler = createHandler(options);
const document = openApiOf(converters, { basePath: '/api', apiKey: true });
const ajv = new Ajv2020({ strict: false }).addSchema(document, 'api');
const ask = (path, init) => handler(new Request(`http://127.0.0.1${path}`, init));
const post = (body, headers) => ({
  method: 'POST',
  body,
  headers: { 'content-type': 'application/json', 'x-api-key': 'key', ...headers },
});

test('the handler serves the same valid document, with no key', async () => {
  const served = await (await ask('/api/openapi.json')).json();
  expect(served).toEqual(document);
  expect(await new Validator().validate(served)).toEqual({ valid: true });
});

const user = '/api/v1/convert/user';
test.each([
  [200, user, post('{"address":{"city":"Oslo"}}')],
  [200, `${user}/reverse`, post('[{"city":"Oslo"}]')],
  [400, user, post('{')],
  [401, user, post('{}', { 'x-api-key': 'wrong' })],
  [405, '/api/v1/health', post('{}')],
  [406, user, post('{}', { accept: 'image/png' })],
  [413, user, post(`"${'x'.repeat(200)}"`)],
  [415, user, post('{}', { 'content-type': 'image/png' })],
  [422, user, post('[{}]')],
  [200, '/api/v1/health', {}],
  [200, '/api/v1/health/ready', {}],
  [200, '/api/docs', {}],
])('a %i from %s is as the document says', async (status, path, init) => {
  const response = await ask(path, init);
  expect(response.status).toBe(status);
  const [[method, { responses }]] = Object.entries(document.paths[path]);
  const reply =
    responses[status].$ref ?? `#/paths/${path.replaceAll('/', '~1')}/${method}/responses/${status}`;
  const [type] = response.headers.get('content-type').split(';');
  const fits = ajv.compile({ $ref: `api${reply}/content/${type.replace('/', '~1')}/schema` });
  fits(type.endsWith('json') ? await response.json() : await response.text());
  expect(fits.errors).toBeNull();
});

test('the handler writes and reads every media type that the document lists', async () => {
  const types = Object.keys(document.paths[user].post.requestBody.content);
  expect(types).toEqual(
    expect.arrayContaining(['application/x-ndjson', 'text/csv', 'application/xml']),
  );
  for (const type of types) {
    const written = await ask(user, post('{"address":{"city":"Oslo"}}', { accept: type }));
    expect(written.headers.get('content-type').split(';')[0]).toBe(type);
    const read = await ask(`${user}/reverse`, post(await written.text(), { 'content-type': type }));
    expect(read.status, type).toBe(200);
  }
});

test('the page has a strict policy, with a new nonce each time', async () => {
  const [page, again] = await Promise.all([ask('/api/docs'), ask('/api/docs')]);
  const policy = page.headers.get('content-security-policy');
  expect(policy).toMatch(/^default-src 'none'; script-src 'nonce-[\w+/]{24}';/);
  expect(policy).not.toMatch(/unsafe|\*/);
  expect(again.headers.get('content-security-policy')).not.toBe(policy);
  expect(await page.text()).not.toMatch(/https?:/);
});
