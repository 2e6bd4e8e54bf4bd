import { getTableColumns } from 'drizzle-orm';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import * as t from 'io-ts';
import { createAsyncConverter, createConverter, createPair, patchOf } from 'mapwright';
import { explain } from 'mapwright/inspect';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const shapeOf = (...keys) => Object.fromEntries(keys.map((key) => [key, 0]));
const users = sqliteTable('users', { id: integer(), name: text() });

describe('copy.rest', () => {
  test.each([
    ['Zod', z.object({ id: z.number(), name: z.string() }).shape],
    ['Valibot', v.object({ id: v.number(), name: v.string() }).entries],
    ['io-ts', t.type({ id: t.number, name: t.string }).props],
    ['Drizzle', getTableColumns(users)],
    ['an object with no prototype', Object.assign(Object.create(null), { id: 0, name: undefined })],
  ])('copies the keys of a shape from %s, and none that only the data has', (_name, shape) => {
    const convert = createConverter()(({ copy }) => [copy.rest(shape)]);
    expect(convert({ id: 1, name: null, secret: 'x' })).toStrictEqual({ id: 1, name: null });
  });

  test('becomes the rules written out, in its place', () => {
    const short = createConverter()(({ copy, field }) => [
      copy.rest(shapeOf('a', 'b', 'c')),
      field('b', 'x'),
    ]);
    const long = createConverter()(({ copy, field }) => [copy('a', 'c'), field('b', 'x')]);
    expect(explain(short, { format: 'code' })).toBe(explain(long, { format: 'code' }));
    expect(patchOf(short)({ c: 1 })).toStrictEqual({ c: 1 });
  });

  test.each([
    ['sets', ({ field }) => field('k', () => undefined), {}],
    ['sets in part', ({ field }) => field('k.x', 'a'), { k: { x: 1 } }],
    ['reads', ({ field }) => field('x', 'k?.n'), { x: 2 }],
    ['reads with others', ({ field }) => field('x', ['b', 'k'], () => 0), { x: 0 }],
    ['skips', ({ skip }) => skip('k'), {}],
    ['skips in part', ({ skip }) => skip('k.n'), {}],
    ['ignores', ({ ignore }) => ignore('k'), {}],
    ['sets in a branch that is not taken', ({ when, copy }) => when(() => false, [copy('k')]), {}],
  ])('leaves out a key that another rule %s, before or after it', (_name, other, set) => {
    const shape = shapeOf('k', 'z');
    const from = { a: 1, k: { n: 2 }, z: 3 };
    const before = createConverter()((kit) => [other(kit), kit.copy.rest(shape)]);
    const after = createConverter()((kit) => [kit.copy.rest(shape), other(kit)]);
    expect(before(from)).toStrictEqual({ ...set, z: 3 });
    expect(after(from)).toStrictEqual({ ...set, z: 3 });
  });

  test('copies a key that only a function reads, or that has a default', async () => {
    const convert = createAsyncConverter()(
      ({ copy, field }) => [copy.rest(shapeOf('a', 'b')), field('c', async (from) => from.a)],
      {
        defaults: { b: 0 },
      },
    );
    expect(await convert({ a: 1, b: 2 })).toStrictEqual({ a: 1, b: 2, c: 1 });
    expect(await convert({ a: 1 })).toStrictEqual({ a: 1, b: 0, c: 1 });
  });

  test('reads its shape once, and takes keys as they are', () => {
    const shape = shapeOf('a.b', '0', 'constructor');
    const convert = createConverter()(({ copy }) => [copy.rest(shape)]);
    shape.later = 0;
    expect(convert({ 'a.b': 1, 0: 2, later: 3 })).toStrictEqual({ 'a.b': 1, 0: 2 });
  });

  test.each([
    [
      'snake',
      ['id', 'user_name', 'teamId', 'line_1'],
      { id: 1, user_name: 2, team_id: 3, line_1: 4 },
      { id: 1, userName: 2, teamId: 3, line1: 4 },
    ],
    ['snake', ['user_name', 'userName'], { user_name: 2 }, { userName: 2 }],
    [
      'kebab',
      ['user-name', 'team_id'],
      { 'user-name': 2, 'team-id': 3 },
      { userName: 2, team_id: 3 },
    ],
    ['pascal', ['UserName', 'id'], { UserName: 2, Id: 3 }, { userName: 2, id: 3 }],
    ['camel', ['userName', 'team_id'], { userName: 2, teamId: 3 }, { user_name: 2, team_id: 3 }],
  ])("copy.%s.rest takes %j in either side's spelling", (casing, keys, wire, domain) => {
    const pair = createPair()(({ copy }) => [copy[casing].rest(shapeOf(...keys))]);
    expect(pair.forward(wire)).toStrictEqual(domain);
    expect(pair.reverse(domain)).toStrictEqual(wire);
  });

  test.each([
    ['forward sets', ({ forward }) => forward.field('passWord', () => 'hash')],
    ['forward reads', ({ forward }) => forward.field('hash', 'pass_word', () => 'hash')],
    ['forward ignores', ({ forward }) => forward.ignore('pass_word')],
    ['reverse skips', ({ reverse }) => reverse.skip('pass_word')],
    ['reverse ignores', ({ reverse }) => reverse.ignore('passWord')],
  ])('in a pair, leaves out both ways a key that %s', (_name, other) => {
    const shape = shapeOf('id', 'passWord');
    const twoWay = createPair()((kit) => [kit.copy.snake.rest(shape), other(kit)]);
    const oneWay = createPair()((kit) => [kit.reverse.copy.camel.rest(shape), other(kit)]);
    expect(Object.values(twoWay.forward({ id: 1, pass_word: 'clear' }))).not.toContain('clear');
    expect(twoWay.reverse({ id: 1, passWord: 'hash' })).toStrictEqual({ id: 1 });
    expect(oneWay.reverse({ id: 1, passWord: 'hash' })).toStrictEqual({ id: 1 });
  });

  class Account {
    id = 0;
  }

  test.each([
    [({ copy }) => [copy.rest(new Account())], 'is a class instance'],
    [({ copy }) => [copy.rest(users)], 'is a class instance'],
    [
      ({ copy }) => [copy.rest(Account)],
      'expected a plain object as the shape of rest, but got a function',
    ],
    [({ copy }) => [copy.rest(['id'])], 'but got an array'],
    [({ copy }) => [copy.rest(undefined)], 'but got undefined'],
    [({ copy }) => [copy.rest(JSON.parse('{"__proto__":0}'))], 'cannot hold __proto__'],
    [
      ({ copy }) => [copy.snake.rest(shapeOf('a_1', 'a1'))],
      'two keys of the shape of rest give a1',
    ],
    [({ copy, when }) => [when(() => true, [copy.rest({})])], 'a when cannot hold include or rest'],
  ])('refuses %s', (rules, message) => {
    expect(() => createConverter()(rules)).toThrow(message);
  });
});
