import { describe, expect, test } from 'vitest';
import { complete } from './support/editor.js';

const ROW = ['home', 'id', 'up'];
const HOME = ['city', 'zip'];

const TAKE_A_PATH = [
  ...['map', 'flatMap', 'filter', 'distinct', 'takeWhile', 'dropWhile', 'chunkUntil'],
  ...['sum', 'average', 'minBy', 'maxBy', 'sortBy', 'groupBy', 'keyBy', 'partition'],
  ...['find', 'some', 'every'],
];

const file = (entry: string, code: string) => `import * as m from '${entry}';
  type Row = { id: number; home: { city: string; zip: string }; up?: Row };
  declare const row: Row;
  declare const rows: Row[];
  declare const feed: AsyncIterable<Row>;
  type Shared = { id: number; paid: boolean; currency: 'EUR' | 'USD' };
  type Pay = Shared & ({ type: 'card'; brand: 'visa' | 'amex' } | { type: 'cash'; change: number });
  type Paid = { how: 1; digits: string } | { how: 2 };
  ${code};`;

// Both entries export the same operators.
describe('a path into the items', () => {
  test.each(TAKE_A_PATH)('is completed in %s', (name) => {
    expect(complete(file('mapwright', `m.pipe(rows, m.${name}('‸'))`))).toEqual(ROW);
  });

  test.each([
    ["m.pipe(feed, m.map('home.‸'), m.toArray())", ['home.city', 'home.zip']],
    ["m.pipe(rows, m.filter('up?.h‸'))", ['up?.home', 'up?.id', 'up?.up']],
    ["m.pipe(rows, m.map('‸', { errorHandling: 'warn' }))", ROW],
    ["m.pipe(rows, m.map((each) => each.home), m.sortBy('‸', 'desc'))", HOME],
    ["m.pipe(rows, m.map('home'), m.map('‸'), m.sum())", HOME],
    ["m.sequence(m.map((each: Row) => each.home), m.keyBy('‸'))", HOME],
    ["m.pipe(rows, m.groupBy('‸', m.count()))", ROW],
    ["m.pipe(rows, m.groupBy('id', m.sum('‸')))", ROW],
    ["m.pipe(rows, m.summarize({ all: m.count(), last: m.maxBy('‸') }))", ROW],
    ["m.pipe(rows, m.summarize({ all: m.sequence(m.map('home'), m.keyBy('‸')) }))", HOME],
    ["m.pipe(row, m.get('home.‸'))", ['home.city', 'home.zip']],
    ["m.pipe(rows, m.map(m.pick('id', '‸')))", ROW],
    ["m.pipe(rows, m.map(m.omit('‸')))", ROW],
  ])('is completed in %s', (code, expected) => {
    expect(complete(file('mapwright/strict', code))).toEqual(expected);
  });
});

describe.each(['mapwright', 'mapwright/strict'])('%s', (entry) => {
  test.each([
    ['{ ‸ }', ['A', 'B']],
    ["{ A: 'on', ‸ }", ['B']],
    ["{ ‸ }, { fallback: 'on' }", ['A', 'B']],
    ["{ A: '‸' }", ['off', 'on']],
    ["{ A: 'on', B: '‸' }", ['off', 'on']],
    ["{ A: '‸' }, { fallback: 'on' }", ['off', 'on']],
    ["[['‸']]", ['A', 'B']],
    ["[['A', 'on'], ['B', '‸']]", ['off', 'on']],
    ["[['A', '‸']], { fallback: 'on' }", ['off', 'on']],
  ])('completes the enum map %s', (args, expected) => {
    const code = `m.enumMap<'A' | 'B', 'on' | 'off'>()(${args})`;
    expect(complete(file(entry, code))).toEqual(expected);
  });

  test('offers the known members of an open enum', () => {
    const code = "m.enumMap<'A' | 'B' | (string & {}), 1>()({ A: 1, ‸ }, { fallback: 1 })";
    expect(complete(file(entry, code))).toEqual(['B']);
  });

  test.each([
    ['Pay, string', "'‸'", ['type']],
    ['Pay, string', "'‸', { card: (card) => '', cash: () => '' }", ['type']],
    ['Pay, string', "'‸', { card: () => '' }, { fallback: () => '' }", ['type']],
    ['Pay | { note: string }, string', "'‸'", ['type']],
    ["{ type: 'a'; id: string } | { type: string; id: string }, string", "'‸'", ['type']],
    ['Pay, Paid', "['‸']", ['type']],
    ['Pay, Paid', "['type', '‸'], []", ['how']],
    ['Shared, string', "'‸'", ['currency', 'paid']],
    ['{ type: string }, string', "'‸', {}, { fallback: () => '' }", ['type']],
  ])('completes the tag of createUnion<%s>()(%s)', (types, args, expected) => {
    expect(complete(file(entry, `m.createUnion<${types}>()(${args})`))).toEqual(expected);
  });
});
