import { getTableColumns } from 'drizzle-orm';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import * as t from 'io-ts';
import * as root from 'mapwright';
import { isoDateTime } from 'mapwright/codecs';
import {
  type Converter,
  createConverter,
  createPair,
  type Kit,
  nullAsUndefined,
  type Pair,
  type PairKit,
} from 'mapwright/strict';
import { expectType } from 'tsd';
import * as v from 'valibot';
import { z } from 'zod';

const users = sqliteTable('users', {
  id: integer().primaryKey(),
  name: text().notNull(),
  passwordHash: text().notNull(),
  createdAt: integer({ mode: 'timestamp' }).notNull(),
});
type Row = typeof users.$inferSelect;
type Dto = { id: number; name: string; createdAt: string };
const columns = getTableColumns(users);
const toDto = createConverter<Row, Dto>();

expectType<Converter<Row, Dto>>(
  toDto(({ copy, ignore }) => [copy('createdAt', isoDateTime.reverse), ignore('passwordHash'), copy.rest(columns)]),
);
toDto(({ copy, ignore }) => [copy.rest(columns), ignore('passwordHash'), copy('createdAt', isoDateTime.reverse)], {
  strictSource: true,
});
// error: rest would copy 'passwordHash', which the target does not declare: ignore() it
toDto(({ copy }) => [copy('createdAt', isoDateTime.reverse), copy.rest(columns)]);
// error: the value for 'createdAt' has the wrong type
toDto(({ copy, ignore }) => [ignore('passwordHash'), copy.rest(columns)]);

// The shapes of several libraries, which may describe either side.
type Short = { id: number; name: string };
const toShort = createConverter<Row, Short>();
const schema = z.object({ id: z.number(), name: z.string() });
toShort(({ copy }) => [copy.rest(schema.shape)]);
toShort(({ copy }) => [copy.rest(v.object({ id: v.number(), name: v.string() }).entries)]);
toShort(({ copy }) => [copy.rest(t.type({ id: t.number, name: t.string }).props)]);
toShort(({ copy }) => [copy.rest({ id: 'id', name: 'name' } as const)]);
toShort(({ copy }) => [copy.rest({ id: Number, name: String })]);
interface Sample {
  id: number;
  name: string;
}
declare const sample: Sample;
toShort(({ copy }) => [copy.rest(sample)]);
// error: no rule sets the target field 'name'
toShort(({ copy }) => [copy.rest({ id: 0 })]);

// What another rule sets, reads by a path, skips or ignores is left out, in a when too.
type Wide = { id: number; home: { city: string }; first: string; last: string; nick?: string; note: string };
const wide = { id: 0, home: 0, first: 0, last: 0, nick: 0, note: 0 };
createConverter<Wide, { id: number; city: string; name: string; nick?: number; note?: string }>()(
  ({ copy, field, skip, when }) => [
    copy.rest(wide),
    field('city', 'home.city'),
    field('name', ['first', 'last'], (first, last) => first + last),
    skip('nick'),
    when((from) => from.id > 0, [copy('note')]),
  ],
);
createConverter<Short, { id: number; size: number }>()(({ copy, field }) => [
  // error: rest would copy 'name', which the target does not declare
  copy.rest(sample),
  field('size', (from) => from.name.length),
]);
// error: rest would copy 'role', which the source does not have
createConverter<Short, Short & { role: string }>()(({ copy }) => [copy.rest({ id: 0, name: 0, role: 0 })], {
  defaults: { role: 'guest' },
});

// Each key has every check of a copy, in either entry.
type Full = { name: string; pin: string };
// error: 'owner.pin' would leak
root.createConverter<{ owner: Full }, { owner: { name: string } }>()(({ copy }) => [copy.rest({ owner: 0 })]);
// error: 'all.pin' would leak
root.createConverter<{ all: Set<Full> }, { all: Set<{ name: string }> }>()(({ copy }) => [copy.rest({ all: 0 })]);
const toNick = createConverter<Wide, { nick: string }>();
// error: 'nick' may be undefined
toNick(({ copy }) => [copy.rest({ nick: 0 })]);
toNick(({ copy }) => [copy.rest({ nick: 0 })], { defaults: { nick: '' } });
type Cell = { kind: 'n'; value: number } | { kind: 's'; value: string };
// error: may get values of different members of the union
createConverter<Cell, Cell>()(({ copy }) => [copy.rest({ kind: 0, value: 0 })]);
class Account {
  id = 0;
  name = '';
  isSaved() {
    return this.id > 0;
  }
}
const lenient = createConverter<Row, Account>()(({ copy }) => [copy.rest(sample)], {
  into: () => new Account(),
  errorHandling: 'warn',
});
declare const row: Row;
expectType<string | undefined>(lenient(row).name);

// A shape in either side's spelling.
type Snake = { id: number; user_name: string; line_1: string };
type Camel = { id: number; userName: string; line1: string };
createConverter<Snake, Camel>()(({ copy }) => [copy.snake.rest({ id: 0, user_name: 0, line_1: 0 })]);
createConverter<Snake, Camel>()(({ copy, field }) => [
  copy.snake.rest({ id: 0, userName: 0, line1: 0 }),
  field('line1', 'line_1'),
]);
createConverter<Camel, Omit<Snake, 'line_1'>>()(({ copy }) => [copy.camel.rest({ id: 0, userName: 0 })]);
createConverter<Camel, Omit<Snake, 'line_1'>>()(({ copy }) => [copy.camel.rest({ id: 0, user_name: 0 })]);
createConverter<{ Id: 1; UserName: 2 }, { id: 1; userName: 2 }>()(({ copy }) => [
  copy.pascal.rest({ Id: 0, userName: 0 }),
]);
createConverter<Snake, { id: number }>()(({ copy, ignore }) => [
  // error: rest would copy 'line_1', which the target does not declare
  copy.snake.rest({ id: 0, userName: 0, line_1: 0 }),
  ignore('user_name'),
]);

// A pair leaves out, both ways, what either direction names.
type Body = { name: string; password?: string };
type Stored = { name: string; password: string };
const account = createPair<Body, Stored>()(({ copy, forward, reverse }) => [
  copy.rest({ name: 0, password: 0 }),
  forward.copy('password', (text) => `#${text}`),
  reverse.skip('password'),
]);
expectType<Body>(account.reverse({ name: '', password: '' }));
// error: in reverse, no rule sets the optional target field 'password'
createPair<Body, Stored>()(({ copy, forward }) => [
  copy.rest({ name: 0, password: 0 }),
  forward.copy('password', (text) => `#${text}`),
]);
expectType<Pair<Snake, Camel>>(
  createPair<Snake, Camel>()(({ copy }) => [copy.snake.rest({ id: 0, user_name: 0, line_1: 0 })]),
);
// error: rest would copy 'passwordHash', which the source does not have: give it a rule, or ignore() it in the other direction
createPair<Dto, Row>()(({ copy }) => [copy('createdAt', isoDateTime), copy.rest(columns)]);
// error: in reverse, in rest, the value for 'id' has the wrong type
createPair<{ id: number }, { id: number | string }>()(({ copy }) => [copy.rest({ id: 0 })]);
createPair<Short, Short>()(({ forward, reverse }) => [forward.copy.rest(sample), reverse.copy.rest(sample)]);

// Where the compiler and the run time might differ.
declare const flag: boolean;
declare const names: ('id' | 'name')[];
const toLoose = root.createConverter<Short & { alias: string }, Partial<Short>>();
// error: rest would copy 'name', which obj may set
toShort(({ copy, obj }) => [copy.rest(sample), obj(() => ({ name: '' }))]);
toShort(({ copy, ignore, obj }) => [copy.rest(sample), ignore('name'), obj(() => ({ name: '' }))]);
// error: rest cannot tell whether a rule names 'name'
toLoose(({ copy, ignore }) => [copy.rest(sample), flag ? ignore('name') : ignore('alias')]);
// error: rest cannot tell whether a rule names 'name'
toLoose(({ copy, skip }) => [copy.rest(sample), ...(flag ? ([skip('name')] as const) : ([] as const))]);
// error: rest cannot tell whether a rule names 'name'
toLoose(({ copy, ignore }) => [copy.rest(sample), ignore(flag ? 'name' : 'alias')]);
// error: rest cannot tell whether a rule names
toLoose(({ copy, ignore }) => [copy.rest(sample), ignore(...names)]);
// error: rest cannot tell whether a rule names
toLoose(({ copy, skip }) => [copy.rest(sample), skip(...names)]);
// error: rest cannot tell whether a rule names
toLoose(({ copy }) => [copy.rest(sample), copy(flag ? 'id' : 'name')]);
// error: rest cannot tell whether a rule names
toLoose(({ copy }) => [copy.rest(sample), copy(...names)]);
// error: rest cannot tell whether a rule names 'name'
toLoose(({ copy, field }) => [copy.rest(sample), field('id', flag ? 'name' : 'alias', Number)]);
// error: rest cannot tell whether a rule names 'name'
toLoose(({ copy, field }) => [copy.rest(sample), field('id', [flag ? 'name' : 'alias'], Number)]);
// error: rest cannot tell whether a rule names 'name'
toLoose(({ copy, ignore, when }) => [copy.rest(sample), when(() => flag, [flag ? ignore('name') : ignore('alias')])]);
root.createConverter<Short & { alias: string }, Partial<Short & { to: string }>>()(({ copy, field }) => [
  // error: rest cannot tell whether a rule names 'name'
  copy.rest(sample),
  field('to', flag ? 'name' : 'alias'),
]);
toShort(({ copy, field }) => [copy.rest(sample), flag ? copy('name') : field('name', () => '')]);
// error: rest cannot tell whether a rule names
toLoose(({ copy, ignore }) => [copy.rest(sample), ignore(...(flag ? (['id'] as const) : (['name'] as const)))]);
type Open = { id: number; meta_token: string; [key: `meta_${string}`]: string };
declare const metaKey: `meta_${string}`;
// error: rest cannot tell whether a rule names 'meta_token'
createConverter<Open, { id: number }>()(({ copy, ignore }) => [ignore(metaKey), copy.rest({ id: 0, meta_token: 0 })]);
// error: the shape of rest
toShort(({ copy }) => [copy.rest(JSON.parse(''))]);
// error: has optional keys, an index signature or no keys
toShort(({ copy }) => [copy.rest(sample as Partial<Sample>)]);
// error: has optional keys, an index signature or no keys
toShort(({ copy }) => [copy.rest(sample as object)]);
// error: has optional keys, an index signature or no keys
toShort(({ copy }) => [copy.rest(schema.shape as z.ZodRawShape)]);
// error: may be one of several
toShort(({ copy }) => [copy.rest(flag ? sample : wide)]);
// error: is a schema or a class instance
toShort(({ copy }) => [copy.rest(schema)]);
// error: is a schema or a class instance
toShort(({ copy }) => [copy.rest(users)]);
// error: is a schema or a class instance
toShort(({ copy }) => [copy.rest(new Account())]);
// error: must be a plain object
toShort(({ copy }) => [copy.rest(['id', 'name'])]);
// error: rest cannot fill a dictionary
createConverter<Short, Record<string, unknown>>()(({ copy }) => [copy.rest(sample)]);
// error: rest cannot fill an inferred target
createConverter<Short>()(({ copy }) => [copy.rest(JSON.parse(''))]);
// error: rest cannot fill an inferred target
createConverter<Short>()(({ copy }) => [copy.rest(sample)]);
// error: a when cannot hold include or rest
toLoose(({ copy, when }) => [when(() => flag, [copy.rest(sample)])]);

// A shared list's rest sees the rules and the types of the list that it joins.
const others = ({ copy }: Kit<Short, Short>) => [copy.rest({ id: 0, name: 0, bio: 0 })] as const;
const toProfile = createConverter<Short & { bio: string | null }, Short & { bio?: string }>();
toProfile((kit) => [...others(kit), kit.copy('bio', nullAsUndefined())]);
// error: the value for 'bio' has the wrong type
toProfile((kit) => [...others(kit)]);
const tied = ({ copy }: PairKit<Short, Short>) => [copy.rest(sample)] as const;
createPair<Short, Short>()((kit) => [...tied(kit)]);
export const toPage = <Item>() =>
  createConverter<{ items: Item[]; total: number }, { items: Item[]; total: number }>()(({ copy }) => [
    copy.rest({ items: 0, total: 0 }),
  ]);

// These makers still take the union of their keys as a type argument.
toLoose(({ ignore, skip }) => [ignore<'id' | 'alias'>('id', 'alias'), skip<'name'>('name')]);
