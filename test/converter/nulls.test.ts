import {
  applyPatch,
  createAsyncConverter,
  createConverter,
  createPair,
  nullAsUndefined,
  orElse,
  patchOf,
} from 'mapwright';
import * as codecs from 'mapwright/codecs';
import { explain } from 'mapwright/inspect';
import { expect, test } from 'vitest';
import { pathsOf, thrownBy } from '../support/faults.js';

const toPet = createConverter()(({ field }) => [field('age', 'years', codecs.integerText)]);

test('nullAsUndefined is one function, and a pair only if its step is', () => {
  expect(codecs.nullAsUndefined).toBe(nullAsUndefined);
  expect(nullAsUndefined(toPet).reverse).toBeUndefined();
  expect(nullAsUndefined(codecs.integerText).reverse(undefined)).toBe(null);
});

test('nullAsUndefined applies a converter to a value that is there', () => {
  const toOwner = createConverter()(({ field }) => [
    field('pet', 'animal', nullAsUndefined(toPet)),
  ]);
  const owners = [{}, { animal: null }, { animal: { years: '3' } }].map(toOwner);
  expect(owners).toStrictEqual([{}, {}, { pet: { age: 3 } }]);
  expect(pathsOf(toOwner.safe({ animal: { years: 'x' } }).error)).toEqual([['pet', 'age']]);
  expect(JSON.stringify(explain(toOwner))).toContain('nullAsUndefined');
});

test('a one-way step may await, and may find nothing', async () => {
  const find = async (id, ctx) => ctx.names[id];
  const convert = createAsyncConverter()(({ field }) => [
    field('name', 'id', nullAsUndefined(find)),
  ]);
  const results = await Promise.all([0, 1, null].map((id) => convert({ id }, { names: ['root'] })));
  expect(results).toStrictEqual([{ name: 'root' }, {}, {}]);
});

test('a field refuses to write a null that would come back as missing', () => {
  const pair = createPair()(({ field }) => [field('a', 'b', nullAsUndefined())]);
  expect([pair.reverse({}), pair.reverse({ a: 0 })]).toEqual([{ b: null }, { b: 0 }]);
  expect(pathsOf(thrownBy(() => pair.reverse({ a: null })))).toEqual([['b']]);
});

test('orElse fills null and undefined only, with a fresh copy', () => {
  const convert = createConverter()(({ field }) => [
    field('a', 'a', orElse([])),
    field('b', 'a', orElse(1)),
  ]);
  expect([null, undefined, 0, '', false].map((a) => convert({ a }).b)).toEqual([
    1,
    1,
    0,
    '',
    false,
  ]);
  convert({ a: null }).a.push('changed');
  expect(convert({}).a).toEqual([]);
});

test('in a patch, orElse resets a removed value and leaves an absent one alone', () => {
  const toPatch = patchOf(
    createConverter()(({ field }) => [field('look', 'style', orElse({ size: 1 }))]),
  );
  const old = { look: { size: 2, bold: true } };
  expect(toPatch({})).toStrictEqual({});
  expect(applyPatch(old, toPatch({ style: null }))).toEqual({ look: { size: 1 } });
  expect(applyPatch(old, toPatch({ style: { size: 3 } }))).toEqual({
    look: { size: 3, bold: true },
  });
});

test('orElse serves in a reverse rule', () => {
  const pair = createPair()(({ reverse }) => [reverse.field('a', 'b', orElse(1))]);
  expect(pair.reverse({ b: null })).toEqual({ a: 1 });
});
