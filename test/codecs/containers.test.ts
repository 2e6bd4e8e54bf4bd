import { codec, createAsyncPair, createPair, lazy, patchOf } from 'mapwright';
import { integerText, jsonText, mapOf, nullAsUndefined, setOf } from 'mapwright/codecs';
import { expect, test } from 'vitest';
import { pathsOf, thrownBy } from '../support/faults.js';

test('setOf refuses what a Set would swallow', () => {
  const ids = setOf(integerText);
  expect(pathsOf(thrownBy(() => ids(['1', '01', '1'])))).toEqual([[1]]);
  expect(pathsOf(ids.safe(['1', '01', '1']).error)).toEqual([[1], [2]]);
  expect(thrownBy(() => ids(['-0'])).message).toContain('negative zero');
  expect(setOf()(['a', 'b'])).toEqual(new Set(['a', 'b']));
});

test('mapOf treats every key as data', () => {
  const text = '{"__proto__":{"flag":1},"constructor":2}';
  const map = mapOf()(JSON.parse(text));
  expect([...map.keys()]).toEqual(['__proto__', 'constructor']);
  expect(JSON.stringify(mapOf().reverse(map))).toBe(text);
  expect(thrownBy(() => mapOf().reverse(new Map([[1, 'a']]))).message).toContain(
    'text as each key',
  );
  expect(mapOf().safe(new Map()).ok).toBe(false);
});

test('mapOf keeps a key whose value is undefined', () => {
  const notes = mapOf(nullAsUndefined());
  expect([...notes({ toString: null })]).toEqual([['toString', undefined]]);
  expect(notes.reverse(new Map([['a', undefined]]))).toEqual({ a: null });
});

test('nullAsUndefined makes null absent, and absent null', () => {
  const pair = createPair()(({ field }) => [
    field('age', 'age_text', nullAsUndefined(integerText)),
  ]);
  expect(pair({ age_text: null })).toStrictEqual({});
  expect(pair({})).toStrictEqual({});
  expect(pair.reverse({})).toStrictEqual({ age_text: null });
  expect(pair({ age_text: '0' })).toStrictEqual({ age: 0 });
  expect(patchOf(pair)({ age_text: null })).toStrictEqual({ age: undefined });
  expect(patchOf(pair).reverse({})).toStrictEqual({});
});

test('nullAsUndefined refuses a value that would be taken for absence', () => {
  expect(thrownBy(() => nullAsUndefined().reverse(null)).message).toContain(
    'read back as undefined',
  );
  expect(nullAsUndefined(codec(() => undefined, String)).safe('').ok).toBe(false);
  expect(nullAsUndefined(jsonText)('null')).toBe(null);
});

test('safe collects full paths through all three, both ways', () => {
  const line = createPair()(({ field }) => [
    field('qty', 'q', integerText),
    field('size', 's', integerText),
  ]);
  const shop = createPair()(({ field }) => [
    field('carts', 'c', mapOf(nullAsUndefined(setOf(line)))),
  ]);
  const bad = { q: 'x', s: 'x' };
  const { error } = shop.safe({ c: { a: [{ q: '1', s: '1' }, bad], b: null, c: 7 } });
  expect(pathsOf(error)).toEqual([
    ['carts', 'a', 1, 'qty'],
    ['carts', 'a', 1, 'size'],
    ['carts', 'c'],
  ]);
  expect(error.issues[0].sourcePath).toEqual(['c', 'a', 1, 'q']);
  const back = shop.reverse.safe({ carts: new Map([['a', new Set([{ qty: 0.5, size: 0.5 }])]]) });
  expect(pathsOf(back.error)).toEqual([
    ['c', 'a', 0, 'q'],
    ['c', 'a', 0, 's'],
  ]);
});

test('the context reaches the inner pair, and its promises are awaited', async () => {
  const scaled = codec(
    async (value, ctx) => value * ctx.scale,
    async (value, ctx) => value / ctx.scale,
  );
  const pair = createAsyncPair()(({ field }) => [
    field('all', 'all', mapOf(setOf(nullAsUndefined(scaled)))),
  ]);
  const domain = { all: new Map([['a', new Set([20, undefined])]]) };
  expect(await pair({ all: { a: [2, null] } }, { scale: 10 })).toEqual(domain);
  expect(await pair.reverse(domain, { scale: 10 })).toEqual({ all: { a: [2, null] } });
});

test('a cycle through a Set is reported', () => {
  const tree = createPair()(({ field }) => [field('kids', 'kids', setOf(lazy(() => tree)))]);
  const root = { kids: new Set() };
  root.kids.add(root);
  expect(thrownBy(() => tree.reverse(root)).message).toContain('cycle');
});

test.each([setOf, mapOf])('a one-way function is refused at definition (%#)', (make) => {
  expect(thrownBy(() => make(String)).type).toBe('INVALID_FIELD');
});
