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

class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}

class Labelled extends Secret {
  label = 'same';
}

/** Keeps its state as the Temporal polyfill does. */
const slots = new WeakMap();
class PlainDate {
  constructor(text) {
    slots.set(this, text);
  }
  get [Symbol.toStringTag]() {
    return 'Temporal.PlainDate';
  }
  toJSON() {
    return slots.get(this);
  }
}

it.each([
  (text) => new Secret(text),
  (text) => new Labelled(text),
  (text) => new PlainDate(text),
  (text) => [{ on: new PlainDate(text) }],
  (text) => new Map([['key', new Secret(text)]]),
  (text) => new URLSearchParams({ text }),
])('sees a conflict in state that no key shows: %s', (make) => {
  const given = [{ a: make('1') }, { a: make('2') }];
  expect(thrownBy(() => mergeRecords(given)).message).toMatch(/^1\.a: an earlier document/);
  expect(mergeRecords(given, { conflict: 'suffix' }).a_2).toBe(given[1].a);
});

it.each([
  () => new PlainDate('1'),
  () => [new Date(0), /a/, new Float32Array(1), new Set([{}])],
  () => new URL('https://example.com/'),
])('sees none between equal values: %s', (make) => {
  const a = make();
  expect(mergeRecords([{ a }, { a: make() }]).a).toBe(a);
});

it('sees none between an instance and itself', () => {
  const a = new Secret(1);
  expect(mergeRecords([{ a }, { a }]).a).toBe(a);
});
