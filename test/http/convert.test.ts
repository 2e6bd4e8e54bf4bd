import {
  ConverterError,
  createConverter,
  filter,
  map,
  mapAsync,
  sequence,
  sum,
  take,
} from 'mapwright';
import { integerText } from 'mapwright/codecs';
import { describe, expect, test, vi } from 'vitest';
import { converters, NDJSON, outcome, service } from './support.js';

const placesOf = ({ issues }) =>
  issues.map(({ path, sourcePath }) => `${path.join('.')} < ${sourcePath.join('.')}`);

test.each(['row', 'later', 'pair'])(
  '%s gives an object for an object, and an array for an array',
  async (name) => {
    const { post } = service();
    expect(await outcome(post(name, { n: '1' }))).toEqual([200, { id: 1 }]);
    expect(await outcome(post(name, ' {"n":"1"}'))).toEqual([200, { id: 1 }]);
    expect(await outcome(post(name, [{ n: '1' }]))).toEqual([200, [{ id: 1 }]]);
    expect(await outcome(post(name, []))).toEqual([200, []]);
  },
);

test('a pair runs in reverse', async () => {
  expect(await outcome(service().post('pair/reverse', { id: 1 }))).toEqual([200, { n: '1' }]);
});

test('every object of a Many is in the reply', async () => {
  const { post } = service();
  for (const body of [{ n: 'a' }, ' {"n":"a"}', [{ n: 'a' }]])
    expect(await outcome(post('many', body))).toEqual([200, [{ id: 'a' }, { of: 'a' }]]);
});

test('the context is an object, or comes from the request', async () => {
  const tenant = (_record, ctx) => ctx.tenant;
  const fromHeader = async (request: Request) => ({ tenant: request.headers.get('x-tenant') });
  for (const context of [{ tenant: 'acme' }, fromHeader]) {
    const { post } = service({ converters: { tenant }, context });
    expect(await outcome(post('tenant', [{}], { 'x-tenant': 'acme' }))).toEqual([200, ['acme']]);
  }
});

describe.each([
  ['JSON', 'application/json', '[{"n":"1"},{"n":"2"},{"n":"3"}]'],
  ['NDJSON', NDJSON, '{"n":"1"}\n{"n":"2"}\n{"n":"3"}\n'],
])('steps over %s', (_name, type, body) => {
  const run = (steps: unknown) =>
    outcome(
      service({ converters: { steps } }).post('steps', body, {
        'content-type': type,
        accept: 'application/json',
      }),
    );
  const numberOf = (row: { n: string }) => Number(row.n);

  test('see all the records', async () => {
    const steps = sequence(
      filter((row: { n: string }) => row.n !== '1'),
      map(converters().row),
      take(1),
    );
    expect(await run(steps)).toEqual([200, [{ id: 2 }]]);
  });

  test('may end in a reducer', async () => {
    expect(await run(sequence(map(numberOf), sum()))).toEqual([200, 6]);
  });

  test('may be mapAsync, or a generator', async () => {
    expect(await run(mapAsync(numberOf))).toEqual([200, [1, 2, 3]]);
    function* numbers(rows) {
      for (const row of rows) yield numberOf(row);
    }
    expect(await run(numbers)).toEqual([200, [1, 2, 3]]);
  });

  test('stop at a fault, with its index', async () => {
    const [status, problem] = await run(
      map(
        createConverter<{ n: string }, { x: string }>()(({ field }) => [
          field('x', 'n', (n) => `${integerText(n === '3' ? '' : n)}`),
        ]),
      ),
    );
    expect([status, placesOf(problem)]).toEqual([422, ['2.x < 2.n']]);
  });
});

describe('422', () => {
  test('lists every issue of an object', async () => {
    const [status, problem] = await outcome(service().post('two', { n: 'hunter2', m: '' }));
    expect([status, placesOf(problem)]).toEqual([422, ['a < n', 'b < m']]);
    expect(JSON.stringify(problem)).not.toContain('hunter2');
  });

  test('lists those of every record, with its index', async () => {
    const { post, logger } = service();
    const rows = [{ n: 'x', m: 'x' }, { n: '1', m: '2' }, { n: '1', m: 'x' }, null];
    const places = ['0.a < 0.n', '0.b < 0.m', '2.b < 2.m', '3 < 3'];
    expect(placesOf((await outcome(post('two', rows)))[1])).toEqual(places);
    const lines = rows.map((row) => `${JSON.stringify(row)}\n`).join('');
    expect(placesOf((await outcome(post('two', lines, { 'content-type': NDJSON })))[1])).toEqual(
      places,
    );
    expect(placesOf((await outcome(post('later', rows)))[1])).toEqual(['0.id < 0.n', '3 < 3']);
    expect(logger.error).not.toHaveBeenCalled();
  });

  test('stops at the limit on issues, and says so', async () => {
    const [, problem] = await outcome(
      service({ limits: { issues: 3 } }).post('row', Array(50).fill({ n: 'x' })),
    );
    expect([problem.issues.length, problem.detail]).toEqual([
      3,
      expect.stringContaining('at least'),
    ]);
  });

  test('names a result that the format cannot hold', async () => {
    const { post } = service({ converters: { ratio: ({ n }) => ({ ratio: 1 / n }) } });
    const [status, { issues }] = await outcome(post('ratio', [{ n: 1 }, { n: 0 }]));
    expect([status, issues[0].path]).toEqual([422, [1, 'ratio']]);
  });

  test('is not given by a converter that was told to go on, at any depth', async () => {
    const lenient = createConverter<{ n: string }, { id: number }>()(
      ({ field }) => [field('id', 'n', integerText)],
      {
        errorHandling: 'ignore',
      },
    );
    const outer = createConverter<{ inner: { n: string } }, { inner: { id?: number } }>()(
      ({ field }) => [field('inner', 'inner', lenient)],
    );
    const { post } = service({ converters: { lenient, outer } });
    expect(await outcome(post('lenient', { n: 'x' }))).toEqual([200, {}]);
    expect(await outcome(post('outer', { inner: { n: 'x' } }))).toEqual([200, { inner: {} }]);
  });
});

describe('what a callback throws', () => {
  const error = new RangeError('password hunter2');
  const fail = vi.fn((): string => {
    throw error;
  });
  const checked = () => createConverter<object, { a: string }>()(({ field }) => [field('a', fail)]);
  const statement = () => createConverter<object, { a: string }>((field) => void field('a', fail));

  test.each([
    ['a rule', 422, () => ({ converters: { it: checked() } })],
    ['a rule in the statement form', 422, () => ({ converters: { it: statement() } })],
    ['a plain function', 500, () => ({ converters: { it: fail } })],
    ['a step', 500, () => ({ converters: { it: map(fail) } })],
    ['the context', 500, () => ({ converters: { it: () => 1 }, context: fail })],
  ])('in %s goes to the logger, and not to the client', async (_where, status, options) => {
    for (const type of ['application/json', NDJSON]) {
      fail.mockClear();
      const { post, logger } = service(options());
      const response = await post('it', '{}', { 'content-type': type });
      expect(response.status).toBe(status);
      expect(await response.text()).not.toMatch(/hunter2|RangeError|\.ts/);
      expect(logger.error.mock.calls).toEqual([[expect.any(String), error]]);
      expect(fail).toHaveBeenCalledOnce();
    }
  });

  test('is shown if it is a ConverterError, which is how a rule gives a reason', async () => {
    const it = () => {
      throw new ConverterError('is not a known currency', 'VALIDATION', { fieldName: 'currency' });
    };
    const [status, { detail }] = await outcome(service({ converters: { it } }).post('it', {}));
    expect([status, detail]).toEqual([422, 'currency: is not a known currency']);
  });

  test('still gets a reply if the logger throws too', async () => {
    expect(
      (await service({ converters: { it: fail }, logger: { error: fail } }).post('it', {})).status,
    ).toBe(500);
  });
});
