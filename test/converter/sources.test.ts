import { runInNewContext } from 'node:vm';
import { createAsyncConverter, createConverter, createPair, createUnion, patchOf } from 'mapwright';
import { describe, expect, it } from 'vitest';
import { rejectionOf, thrownBy } from '../support/faults.js';

const rules = ({ copy, field }) => [
  copy('id'),
  field('name', 'user?.name'),
  field('label', (from) => from.label),
];
const toUser = createConverter()(rules);

describe.each([
  ['an array', [{ id: 1 }]],
  ['an array', []],
  ['a Promise', Promise.resolve({ id: 1 })],
  ['a Promise', runInNewContext('Promise.resolve({ id: 1 })')],
  // biome-ignore lint/suspicious/noThenProperty: the queries of an ORM are such objects
  ['a Promise', { then() {} }],
  ['an instance of Map', new Map([['id', 1]])],
  ['an instance of Set', new Set()],
  ['an instance of Date', new Date(0)],
  ['an instance of Uint8Array', Buffer.from('{"id":1}')],
  ['an instance of URLSearchParams', new URLSearchParams('id=1')],
])('%s with none of the keys that the rules read', (name, source) => {
  const refusal = { type: 'INVALID_SOURCE', message: `expected an object, but got ${name}` };

  it('is refused by every form', async () => {
    const pair = createPair()(({ copy }) => [copy('id')]);
    const lenient = createConverter()(rules, { errorHandling: 'ignore' });
    const union = createUnion()('type', { user: toUser });
    for (const convert of [toUser, pair.reverse, patchOf(toUser), lenient, union]) {
      expect(thrownBy(() => convert(source))).toMatchObject(refusal);
      expect(convert.safe(source).error).toMatchObject(refusal);
    }
    expect(await rejectionOf(createAsyncConverter()(rules)(source))).toMatchObject(refusal);
  });

  it('is reported at its path when nested', () => {
    const toPost = createConverter()(({ field }) => [field('author', 'by', toUser)]);
    const { issues } = thrownBy(() => toPost({ by: source }));
    expect(issues).toMatchObject([{ ...refusal, path: ['author'], sourcePath: ['by'] }]);
  });
});

it('does not take a method of the container for a field', () => {
  const convert = createConverter()(({ copy }) => [copy('values', 'id')]);
  expect(thrownBy(() => convert([])).type).toBe('INVALID_SOURCE');
  expect(convert({ values: [1] })).toEqual({ values: [1] });
});

it.each([
  ['an index', ({ field }) => [field('x', '0'), field('y', '1')], [3, 4], { x: 3, y: 4 }],
  ['an index past the end', ({ field }) => [field('id', '0?.id')], [], {}],
  ['its length', ({ field }) => [field('count', 'length')], [3], { count: 1 }],
  ['a key of its own', ({ copy }) => [copy('a', 'b', 'c', 'index')], /b/.exec('ab'), { index: 1 }],
  ['the size of a Set', ({ copy }) => [copy('size')], new Set([1]), { size: 1 }],
  ['functions alone', ({ field }) => [field('last', (row) => row.at(-1))], [3, 4], { last: 4 }],
])('reads a container by %s', (_name, definition, source, expected) => {
  expect(createConverter()(definition)(source)).toEqual(expected);
});

it('converts a record that has none of the keys, without reading any other', () => {
  const strict = new Proxy(
    {},
    { get: (_, key) => (['id', 'user', 'label'].includes(key) ? undefined : expect.fail()) },
  );
  for (const source of [
    {},
    Object.create(null),
    new (class User {})(),
    JSON.parse('{"then":1}'),
    strict,
  ]) {
    expect(toUser(source)).toEqual({});
  }
});
