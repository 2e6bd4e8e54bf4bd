import {
  check,
  createAsyncConverter,
  createConverter,
  createPair,
  each,
  nullAsUndefined,
  orElse,
  patchOf,
} from 'mapwright';
import { isoDateTime } from 'mapwright/codecs';
import { explain } from 'mapwright/inspect';
import { describe, expect, test } from 'vitest';

const AT = '2026-03-01T09:00:00.000Z';

describe('copy with a step', () => {
  test('is a field for each key', () => {
    const trim = (text, ctx) => `${text.trim()}${ctx.end}`;
    const short = createConverter()(({ copy }) => [copy(['a', 'b'], trim), copy('c', orElse(0))]);
    const long = createConverter()(({ field }) => [
      field('a', 'a', trim),
      field('b', 'b', trim),
      field('c', 'c', orElse(0)),
    ]);
    expect(short({ a: ' 1', b: '2 ', c: null }, { end: '!' })).toStrictEqual({
      a: '1!',
      b: '2!',
      c: 0,
    });
    expect(explain(short, { format: 'code' })).toBe(explain(long, { format: 'code' }));
  });

  test('takes keys, not paths, in each casing', () => {
    const convert = createConverter()(({ copy }) => [
      copy('a.b', String),
      copy.snake(['userId'], String),
      copy.kebab('teamId', String),
      copy.pascal('rowId', String),
      copy.camel('post_id', String),
    ]);
    const from = { 'a.b': 0, user_id: 1, 'team-id': 2, RowId: 3, postId: 4 };
    expect(convert(from)).toStrictEqual({
      'a.b': '0',
      userId: '1',
      teamId: '2',
      rowId: '3',
      post_id: '4',
    });
  });

  test('reports each key at its own path', () => {
    const isPositive = check((n) => n > 0, 'must be positive');
    const convert = createConverter()(({ copy }) => [
      copy.snake(['minSizes', 'maxSizes'], each(isPositive)),
    ]);
    const { issues } = convert.safe({ min_sizes: [0], max_sizes: [1, -1] }).error;
    expect(issues).toMatchObject([
      { path: ['minSizes', 0], sourcePath: ['min_sizes', 0] },
      { path: ['maxSizes', 1], sourcePath: ['max_sizes', 1] },
    ]);
  });

  test('is awaited, and may stand in a when', async () => {
    const convert = createAsyncConverter()(({ copy, when }) => [
      when((from) => from.on, [copy(['a', 'b'], async (n) => n + 1)]),
    ]);
    expect(await convert({ on: true, a: 1, b: 2 })).toStrictEqual({ a: 2, b: 3 });
    expect(await convert({ on: false, a: 1, b: 2 })).toStrictEqual({});
  });

  test('goes both ways in a pair, and in its patch', () => {
    const pair = createPair()(({ copy }) => [
      copy.snake(['createdAt', 'updatedAt'], isoDateTime),
      copy('bio', nullAsUndefined()),
    ]);
    const wire = { created_at: AT, updated_at: AT, bio: null };
    expect(pair(wire)).toStrictEqual({ createdAt: new Date(AT), updatedAt: new Date(AT) });
    expect(pair.reverse(pair(wire))).toStrictEqual(wire);
    expect(patchOf(pair)({ updated_at: AT })).toStrictEqual({ updatedAt: new Date(AT) });
  });

  test.each([
    [({ copy }) => [copy('a', undefined)], 'wrap it in lazy'],
    [({ copy }) => [copy(['a'], {})], 'expected a function as the rule for a'],
    [({ copy }) => [copy(['a', 'b'])], 'expected a string as a key'],
    [({ copy }) => [copy('a', 'b', String)], 'expected a string as a key'],
    [({ copy }) => [copy([1], String)], 'expected a string as a key'],
    [({ copy }) => [copy('__proto__', String)], 'cannot hold __proto__'],
    [({ copy }) => [copy('a', async () => 1)], 'use createAsyncConverter'],
  ])('refuses %s', (rules, message) => {
    expect(() => createConverter()(rules)).toThrow(message);
  });

  test.each([
    [({ copy }) => [copy.snake('aB', String)], 'the rule for aB goes one way only'],
    [({ copy }) => [copy('a', undefined)], 'wrap it in lazy'],
    [({ reverse }) => [reverse.copy('a', isoDateTime)], 'does not take a bare pair'],
  ])('in a pair, refuses %s', (rules, message) => {
    expect(() => createPair()(rules)).toThrow(message);
  });
});
