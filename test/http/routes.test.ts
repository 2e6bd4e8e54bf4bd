import { createHandler } from 'mapwright/http';
import { describe, expect, test } from 'vitest';
import { converters, endlessBody, NDJSON, outcome, service } from './support.js';

describe('routes', () => {
  test.each(['nobody', 'constructor', '__proto__', 'toString', 'row/reverse', 'row/', '%E0%A4%A'])(
    'the name %s is not found',
    async (name) => {
      const response = await service().post(name, { n: '1' });
      expect(response.headers.get('content-type')).toBe('application/problem+json');
      expect(await response.json()).toMatchObject({
        type: 'about:blank',
        title: 'Not Found',
        status: 404,
      });
    },
  );

  test('a name may hold any character, however it is escaped', async () => {
    const { post } = service({ converters: { 'ü/a:b': converters().row } });
    expect((await post('%C3%BC%2Fa%3Ab', { n: '1' })).status).toBe(200);
    expect((await post('%c3%bc%2f%61:b?x=/', { n: '1' })).status).toBe(200);
  });

  test('a wrong method gets Allow', async () => {
    const { send } = service();
    const replies = [await send('/v1/convert/row'), await send('/v1/health', { method: 'DELETE' })];
    expect(replies.map(({ status, headers }) => `${status} ${headers.get('allow')}`)).toEqual([
      '405 POST',
      '405 GET, HEAD',
    ]);
  });

  test.each(['/v1/health', '/docs', '/openapi.json', '/nothing'])(
    'HEAD %s is GET without the body',
    async (path) => {
      const { send } = service();
      const [head, get] = [await send(path, { method: 'HEAD' }), await send(path)];
      expect([head.status, head.body, head.headers.get('content-type')]).toEqual([
        get.status,
        null,
        get.headers.get('content-type'),
      ]);
      expect(head.headers.get('content-length')).toBe(`${(await get.arrayBuffer()).byteLength}`);
    },
  );

  test('routes lie under basePath only', async () => {
    const { post, send } = service({ basePath: '/api/' });
    expect((await post('/api/v1/convert/row', { n: '1' })).status).toBe(200);
    expect((await post('/v1/convert/row', { n: '1' })).status).toBe(404);
    expect((await send('/apix/v1/health')).status).toBe(404);
    expect(await (await send('/api/openapi.json')).text()).toContain('/api');
  });

  test('while draining, only readiness fails', async () => {
    const drain = new AbortController();
    const { send, post } = service({ draining: drain.signal });
    expect((await send('/v1/health/ready')).status).toBe(200);
    drain.abort();
    const replies = await Promise.all([
      send('/v1/health/ready'),
      send('/v1/health'),
      post('row', { n: '1' }),
    ]);
    expect(replies.map(({ status }) => status)).toEqual([503, 200, 200]);
  });
});

describe('the key', () => {
  test.each([undefined, '', 'secre', 'secretsecret', 'Secret'])(
    '%s is refused, whatever the name',
    async (key) => {
      const { post } = service({ apiKey: 'secret' });
      for (const name of ['row', 'nobody']) {
        const response = await post(
          name,
          { n: '1' },
          key === undefined ? {} : { 'x-api-key': key },
        );
        expect([response.status, response.headers.has('www-authenticate')]).toEqual([401, true]);
      }
    },
  );

  test('the right one converts, and probes and docs need none', async () => {
    const { post, send } = service({ apiKey: 'secret' });
    expect((await post('row', { n: '1' }, { 'X-API-KEY': 'secret' })).status).toBe(200);
    for (const path of ['/v1/health', '/v1/health/ready', '/docs', '/openapi.json'])
      expect((await send(path)).status).toBe(200);
  });
});

test.each([
  [{ apiKey: '' }, 'API key'],
  [{ apiKey: 'key\n' }, 'API key'],
  [{ apiKey: null }, 'API key'],
  [{ apikey: 'key' }, 'no option named apikey'],
  [{ limits: { bodySize: 0 } }, 'limits.bodySize'],
  [{ limits: { size: 1 } }, 'no limit named size'],
  [{ basePath: 'api' }, 'basePath'],
  [{ execute: 'false' }, 'execute'],
  [{ converters: { a: 1 } }, 'the converter a'],
  [{ converters: { '..': () => 1 } }, 'no URL'],
])('%j is refused at creation', (options, words) => {
  expect(() => createHandler({ converters: {}, ...options } as never)).toThrow(words);
});

describe('formats', () => {
  test.each([
    [undefined, NDJSON],
    ['*/*', NDJSON],
    ['application/json, text/plain, */*', 'application/json'],
    ['text/csv;q=0.5, application/yaml;q=0.9', 'application/yaml'],
    ['application/x-ndjson;q=0, */*', 'application/json'],
    ['text/*', 'text/csv; charset=utf-8'],
    ['TEXT/XML;note="a,b;q=0"', 'text/xml; charset=utf-8'],
    ['application/jsonl', 'application/jsonl'],
    ['image/png', 406],
    ['*/*;q=0', 406],
    ['text/csv;charset=latin1', 406],
  ])('Accept %s gives %s', async (accept, expected) => {
    const response = await service().post('row', '{"n":"1"}\n', {
      'content-type': NDJSON,
      ...(accept && { accept }),
    });
    expect(response.ok ? response.headers.get('content-type') : response.status).toBe(expected);
  });

  test.each([
    ['application/vnd.api+json', '[{"n":"1"},{"n":"2"}]'],
    ['application/json', '\uFEFF [{"n":"1"},{"n":"2"}]'],
    [NDJSON, '{"n":"1"}\r\n{"n":"2"}'],
    ['text/csv', 'n,m\n1,x\n2,y\n'],
    ['text/tab-separated-values', 'n\tm\n1\tx\n2\ty\n'],
    ['application/yaml', '- n: "1"\n- n: "2"\n'],
    ['application/xml', '<rows><row><n>1</n></row><row><n>2</n></row></rows>'],
  ])('reads %s', async (type, text) => {
    const reply = service().post('row', text, { 'content-type': type, accept: 'application/json' });
    expect(await outcome(reply)).toEqual([200, [{ id: 1 }, { id: 2 }]]);
  });

  test('a table has the columns of every record, or those that are asked for', async () => {
    const { post } = service();
    const csv = async (name: string) =>
      (await post(name, [{ a: 1 }, { a: 2, b: { c: '=x' } }], { accept: 'text/csv' })).text();
    expect(await csv('same')).toBe("a,b.c\n1,\n2,'=x\n");
    expect(await csv('same?columns=b.c,a')).toBe("b.c,a\n,1\n'=x,2\n");
    expect(await csv('same?columns=a,a')).toContain('"status":400');
  });

  test('the charset is honoured, and JSON without one must be UTF-8', async () => {
    const { post } = service();
    const bytes = Buffer.from('{"a":"\xC3\xA9"}', 'latin1');
    expect(await outcome(post('same', bytes))).toEqual([200, { a: 'é' }]);
    expect(
      await outcome(
        post('same', Buffer.from('{"a":"\xE9"}', 'latin1'), {
          'content-type': 'application/json; charset="ISO-8859-1"',
        }),
      ),
    ).toEqual([200, { a: 'é' }]);
    expect((await post('same', Buffer.from('{"a":"caf\xE9"}', 'latin1'))).status).toBe(400);
  });

  test.each([
    { 'content-type': 'text/plain' },
    { 'content-type': '' },
    { 'content-type': 'text/csv; charset=runes' },
    { 'content-encoding': 'gzip' },
  ])('%j is 415', async (headers) => {
    expect((await service().post('row', '{}', headers as never)).status).toBe(415);
  });

  test.each(['', '{"a": hunter2}', '{"a":1,"a":2}', '[{},', '{} {}'])(
    '%j is 400, with its place',
    async (text) => {
      const [status, { detail }] = await outcome(service().post('same', text));
      expect([status, detail]).toEqual([400, expect.stringMatching(/^1:\d+: (?!.*hunter2)/)]);
    },
  );

  test('a large integer and a __proto__ key pass as data', async () => {
    const text = '{"id":12345678901234567890,"__proto__":{"x":1}}';
    expect(await (await service().post('same', text)).text()).toBe(text);
  });
});

describe('limits', () => {
  test('a body may be as large as the limit, declared or not, and no larger', async () => {
    const { post } = service({ limits: { bodySize: 10 } });
    for (const [text, status] of [
      ['{"a":"12"}', 200],
      ['{"a":"123"}', 413],
    ] as const) {
      for (const headers of [{}, { 'content-length': `${text.length}` }, { 'content-length': '1' }])
        expect((await post('same', text, headers)).status).toBe(status);
    }
  });

  test.each([
    ['a body', 'application/json', ' ', {}, 1_100_000],
    ['a record of a stream', NDJSON, 'x', {}, 1_100_000],
    ['a stream', NDJSON, '\n', { streamSize: 50_000 }, 80_000],
  ])('%s that never ends is refused early', async (_what, type, char, limits, most) => {
    const { body, taken } = endlessBody(char.repeat(10_000));
    expect((await service({ limits }).post('same', body, { 'content-type': type })).status).toBe(
      413,
    );
    expect(taken.bytes).toBeLessThan(most);
  });

  test.each(['application/json', NDJSON, 'application/yaml'])(
    '%s may be 64 levels deep',
    async (type) => {
      const nested = (levels: number) => `${'{"a":'.repeat(levels)}1${'}'.repeat(levels)}`;
      const statusAt = async (levels: number) =>
        (await service().post('same', nested(levels), { 'content-type': type })).status;
      expect([await statusAt(64), await statusAt(66), await statusAt(20_000)]).toEqual([
        200, 413, 413,
      ]);
    },
  );
});
