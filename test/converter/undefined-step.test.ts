import * as root from 'mapwright';
import { mapOf, nullAsUndefined, setOf } from 'mapwright/codecs';
import { fromEither, option, toEither, toTaskEither } from 'mapwright/fp-ts';
import { checkRoundTrip, explain, unmapped } from 'mapwright/inspect';
import { toIoTs } from 'mapwright/io-ts';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/faults.js';

const { createAsyncConverter, createAsyncPair, createConverter, createPair, createUnion } = root;
const same = (value) => value;

function expectAdvice(define, place) {
  const error = thrownBy(define);
  expect(error.type).toBe('INVALID_FIELD');
  expect(error.message).toContain(place);
  expect(error.message).toMatch(/but got undefined: .*circular import.*lazy/);
}

const kits = {
  converter: (rule) => createConverter()((kit) => [rule(kit)]),
  'async converter': (rule) => createAsyncConverter()((kit) => [rule(kit)]),
  'branch of a when': (rule) => createConverter()(({ when }) => [when(same, (kit) => [rule(kit)])]),
  'forward kit': (rule) => createPair()(({ forward }) => [rule(forward)]),
  'reverse kit': (rule) => createPair()(({ reverse }) => [rule(reverse)]),
};

describe.each(Object.entries(kits))('an undefined step in a %s', (_name, define) => {
  test.each([[['boss', undefined]], [[['a', 'b'], undefined]], [[undefined]]])(
    'field %j',
    (rest) => {
      expectAdvice(() => define(({ field }) => field('lead', ...rest)), 'the rule for lead');
    },
  );

  test.each(['obj', 'pre', 'post', 'add', 'when'])('%s', (kind) => {
    expectAdvice(() => define((kit) => kit[kind](undefined, [])), `the ${kind} rule`);
  });
});

test.each([createPair, createAsyncPair])('a two-way field refuses an undefined pair', (create) => {
  const define = () => create()(({ field }) => [field('lead', 'boss', undefined)]);
  expectAdvice(define, 'the rule for lead');
});

const takers =
  `each record optional nullable check patchOf invert validated sequence merge map mapAsync
  filter flatMap tap takeWhile dropWhile chunkUntil distinct sum average every some find groupBy
  keyBy maxBy minBy sortBy partition reduce convertAll toTransformStream mapValues mapKeys
  mapFields filterKeys filterValues replaceValues`.split(/\s+/);

test.each([
  ...Object.entries(root).filter(([name]) => takers.includes(name)),
  ...Object.entries({ setOf, mapOf, nullAsUndefined, option, fromEither, toIoTs }),
  ...Object.entries({ explain, unmapped, checkRoundTrip }),
])('%s refuses an undefined step', (name, take) => {
  expectAdvice(() => take(undefined), name);
});

test.each([
  ['part 2 of sequence', () => root.sequence(same, undefined)],
  ['part 2 of merge', () => root.merge(same, undefined)],
  ['part 2 of pipe', () => root.pipe([], root.map(same), undefined)],
  ['replaceValues', () => root.replaceValues(same, undefined)],
  ['the forward direction', () => root.codec(undefined, same)],
  ['the reverse direction', () => root.codec(same, undefined)],
  ['the branch cat', () => createUnion()('kind', { cat: undefined })],
  ['the branch cat', () => createUnion()(['kind', 'type'], [['cat', 'Cat', undefined]])],
  ['the rule for lead', () => createConverter((field) => field('lead', undefined))],
  ['the converter', () => toEither(undefined)],
  ['the converter', () => toTaskEither(undefined)],
])('an undefined step is refused as %s', (place, define) => {
  expectAdvice(define, place);
});

test('the advice works: lazy reads the step when it is first used', () => {
  const exported = {};
  const lead = root.lazy(() => exported.toPerson);
  const toTeam = createConverter()(({ field }) => [field('lead', 'lead', lead)]);
  exported.toPerson = createConverter()(({ copy }) => [copy('name')]);
  expect(toTeam({ lead: { name: 'root', hash: 'secret' } })).toEqual({ lead: { name: 'root' } });
});

test('a step may be left out, and an argument that is no step may be undefined', () => {
  const convert = createConverter()(({ field, when }) => [
    when(same, [field('b', 'a')], undefined),
  ]);
  expect(convert({ a: 1 })).toEqual({ b: 1 });
  expect(setOf()([1])).toEqual(new Set([1]));
  expect(root.pipe([2, 1], root.map(same, undefined), root.sortBy(same, undefined))).toEqual([
    1, 2,
  ]);
});
