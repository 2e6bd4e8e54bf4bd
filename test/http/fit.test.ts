import { createConverter, find, map } from 'mapwright';
import { expect, test } from 'vitest';
import { NDJSON, outcome, service } from './support.js';

const place = createConverter<{ town: string; zip?: string }, { city: string; zip?: string }>()(
  ({ copy, field }) => [field('city', 'town'), copy('zip')],
);
const { post } = service({
  converters: {
    place,
    home: createConverter<{ id: string; at?: { town: string } }, { id: string; city?: string }>()(
      ({ copy, field }) => [copy('id'), field('city', 'at?.town')],
    ),
    places: map(place),
    shout: (row: { town: string }) => ({ city: `${row.town}!` }),
    large: find((row: { n: number }) => row.n > 5),
  },
});
const CSV = { 'content-type': 'text/csv', accept: 'application/json' };
const streamOf = (text: string) => new Blob([text]).stream();

test.each(['place', 'places'])(
  '%s reads a column whatever its case, whole or streamed',
  async (name) => {
    for (const body of ['Town,ZIP\nOslo,1', streamOf('Town,ZIP\nOslo,1')])
      expect(await outcome(post(name, body, CSV))).toEqual([200, [{ city: 'Oslo', zip: '1' }]]);
  },
);

test('a missing column is refused, unless the request excuses it', async () => {
  for (const body of ['town\nOslo', streamOf('town\nOslo')]) {
    const [status, { detail }] = await outcome(post('place', body, CSV));
    expect([status, detail]).toEqual([
      422,
      expect.stringMatching(/column zip, which is missing.*\?optional=/),
    ]);
  }
  expect(await outcome(post('place?optional=zip', 'town\nOslo', CSV))).toEqual([
    200,
    [{ city: 'Oslo' }],
  ]);
});

test('an optional parent may be absent, but not one of its columns alone', async () => {
  expect(await outcome(post('home', 'id\n1', CSV))).toEqual([200, [{ id: '1' }]]);
  const [status, { detail }] = await outcome(post('home', 'id,at.twon\n1,Oslo', CSV));
  expect([status, detail]).toEqual([
    422,
    expect.stringContaining('column at.town, which is missing'),
  ]);
});

test('the columns that a function reads are held to the same', async () => {
  expect(await outcome(post('shout', 'Town\nOslo', CSV))).toEqual([200, [{ city: 'Oslo!' }]]);
  const [status, { detail }] = await outcome(post('shout', 'village\nOslo', CSV));
  expect([status, detail]).toEqual([422, expect.stringContaining('column town, which is missing')]);
});

test.each([
  ['an envelope', { data: [{ town: 'Oslo' }] }, []],
  ['a list in a list', [{ town: 'Oslo' }, [{ town: 'Oslo' }]], [1]],
])('%s is refused, as it has none of the fields', async (_name, body, path) => {
  const [status, { issues }] = await outcome(post('place', body));
  expect([status, issues]).toMatchObject([
    422,
    [{ path, message: expect.stringContaining('none of the fields') }],
  ]);
});

test('a record with some of the fields passes, and so does one that is excused', async () => {
  expect(await outcome(post('place', { town: 'Oslo' }))).toEqual([200, { city: 'Oslo' }]);
  expect(await outcome(post('place?optional=town,zip', { other: 1 }))).toEqual([200, {}]);
});

test('a reducer that finds nothing gives null, or no line', async () => {
  expect(await outcome(post('large', [{ n: 7 }]))).toEqual([200, { n: 7 }]);
  expect(await outcome(post('large', [{ n: 1 }]))).toEqual([200, null]);
  expect(await (await post('large', [{ n: 1 }], { accept: NDJSON })).text()).toBe('');
});
