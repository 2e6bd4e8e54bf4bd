import { codec, createConverter, createPair, createUnion, enumMap, validated } from 'mapwright';
import { explain } from 'mapwright/inspect';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { thrownBy } from '../support/faults.js';

const open = createUnion()(
  'type',
  { a: () => 'known' },
  { fallback: (from) => `other ${from.type}` },
);
const value = createPair()(({ copy }) => [copy('value')]);

test('a fallback takes an unknown tag and an absent one', () => {
  expect([{ type: 'a' }, { type: 'b' }, {}].map(open)).toEqual([
    'known',
    'other b',
    'other undefined',
  ]);
  expect(JSON.stringify(explain(open))).toContain('anything else');
});

test('an async fallback makes every call give a promise', async () => {
  await expect(
    createUnion()('type', { a: () => 1 }, { fallback: async () => 2 })({ type: 'a' }),
  ).resolves.toBe(1);
});

test.each([
  value,
  codec(
    (from) => from,
    ({ value }) => ({ value }),
  ),
])('a row may have no tag (%#)', (pair) => {
  const union = createUnion()(['t', 'kind'], [[undefined, 'plain', pair]]);
  expect(union({ value: 1 })).toStrictEqual({ kind: 'plain', value: 1 });
  expect(union.reverse({ kind: 'plain', value: 1 })).toStrictEqual({ value: 1 });
  for (const source of [[], Promise.resolve({}), null]) {
    for (const convert of [union, open]) {
      expect(thrownBy(() => convert(source)).type).toBe('INVALID_SOURCE');
    }
  }
});

test('writing the tag keeps an instance', () => {
  class Cat {}
  const cat = createUnion()(
    ['t', 'kind'],
    [
      [
        1,
        'cat',
        codec(
          () => new Cat(),
          () => ({}),
        ),
      ],
    ],
  )({ t: 1 });
  expect(cat).toBeInstanceOf(Cat);
  expect(cat.kind).toBe('cat');
});

test('an open enum goes one way', () => {
  const byFunction = enumMap()({ a: 'x', b: 'x' }, { fallback: (member) => `${member}?` });
  expect(['a', 'b', 'toString'].map(byFunction)).toEqual(['x', 'x', 'toString?']);
  expect(byFunction.reverse).toBeUndefined();
  expect([1, 2].map(enumMap()([[1, null]], { fallback: 0 }))).toEqual([null, 0]);
});

test('our Standard Schema hides the cause from JSON, and describes its input', () => {
  const outage = new Error('down');
  const input = z.object({ id: z.number() });
  const convert = createConverter()(({ field }) => [
    field('id', 'id', () => {
      throw outage;
    }),
  ]);
  const standard = validated(convert, { input })['~standard'];
  const [issue] = standard.validate({ id: 1 }).issues;
  expect(issue.cause).toBe(outage);
  expect(Object.keys(issue)).toEqual(['message', 'path']);
  expect(standard.jsonSchema.input({ target: 'draft-07' }).required).toEqual(['id']);
  expect(() => standard.jsonSchema.output({ target: 'draft-07' })).toThrow(
    'needs an output validator',
  );
  expect(validated(convert, { output: input })['~standard'].jsonSchema).toBeUndefined();
});
