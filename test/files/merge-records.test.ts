import { mergeRecords, readRecords } from 'mapwright/files';
import { expect, it } from 'vitest';
import { thrownBy } from '../support/faults.js';

const documents = () => [
  { db: { host: 'a', port: 1 }, tags: ['x'] },
  { db: { host: 'b', port: 1, user: 'u' }, tags: ['y'] },
  { db: { host: 'c', port: undefined } },
];

it('refuses two values at one path, and names the document and the path', () => {
  const error = thrownBy(() => mergeRecords(documents()));
  expect(error.message).toMatch(/^1\.db\.host: an earlier document has another value here/);
});

it.each([
  ['overwrite', { db: { host: 'c', port: 1, user: 'u' }, tags: ['y'] }],
  ['merge', { db: { host: ['a', 'b', 'c'], port: 1, user: 'u' }, tags: ['x', 'y'] }],
  [
    'suffix',
    { db: { host: 'a', host_2: 'b', host_3: 'c', port: 1, user: 'u' }, tags: ['x'], tags_2: ['y'] },
  ],
])('settles a conflict by %s, and changes no document', (conflict, expected) => {
  const given = documents();
  expect(mergeRecords(given, { conflict })).toEqual(expected);
  expect(given).toEqual(documents());
});

it('takes no suffix that a document uses', () => {
  expect(mergeRecords([{ a: 1 }, { a: 2, a_2: 3 }], { conflict: 'suffix' })).toEqual({
    a: 1,
    a_2: 3,
    a_3: 2,
  });
});

it('gives a promise for an async source, and keeps __proto__ as data', async () => {
  const records = readRecords([Buffer.from('{"__proto__":{"a":1}}\n{"__proto__":{"b":2}}')], {
    format: 'ndjson',
  });
  expect(JSON.stringify(await mergeRecords(records))).toBe('{"__proto__":{"a":1,"b":2}}');
  expect({}.b).toBeUndefined();
});

it('refuses what is no object, a cycle, and an unknown conflict', () => {
  expect(thrownBy(() => mergeRecords([{}, [1]])).message).toBe(
    '1: expected an object to merge, but got an array',
  );
  const loop = {};
  loop.self = loop;
  expect(thrownBy(() => mergeRecords([loop, loop])).message).toMatch(/a cycle/);
  expect(thrownBy(() => mergeRecords([], { conflict: 'first' })).type).toBe('INVALID_FIELD');
});
