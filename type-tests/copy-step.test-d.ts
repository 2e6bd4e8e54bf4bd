import * as root from 'mapwright';
import { isoDateTime } from 'mapwright/codecs';
import {
  type Converter,
  check,
  createAsyncConverter,
  createConverter,
  createPair,
  each,
  type Kit,
  nullAsUndefined,
  nullable,
  orElse,
  type Pair,
  withDefault,
} from 'mapwright/strict';
import { expectType } from 'tsd';

type Row = {
  bio: string | null;
  age: number | null;
  plan?: 'free' | 'pro';
  tags: string[];
  createdAt: string;
  updatedAt: string;
};
type Stamps = { createdAt: Date; updatedAt: Date };
type Texts = { createdAt: string; updatedAt: string };
const toStamps = createConverter<Row, Stamps>();

expectType<Converter<Row, Stamps>>(toStamps(({ copy }) => [copy(['createdAt', 'updatedAt'], isoDateTime)]));
toStamps(({ copy }) => [copy('createdAt', isoDateTime), copy('updatedAt', (text) => new Date(text))]);
createConverter<{ created_at: string; 'updated-at': string }, Stamps>()(({ copy }) => [
  copy.snake('createdAt', isoDateTime),
  copy.kebab(['updatedAt'], isoDateTime),
]);
createConverter<{ 'a.b': string }, { 'a.b': number }>()(({ copy }) => [copy('a.b', (text) => text.length)]);

// A helper is typed by its key, as it is in a field.
createConverter<Row, { bio?: string; plan: 'free' | 'pro'; tags: number[]; createdAt: string }>()(({ copy }) => [
  copy('bio', nullAsUndefined()),
  copy('plan', withDefault('free')),
  copy(
    'tags',
    each((tag) => tag.length),
  ),
  copy(
    'createdAt',
    check((text) => text.length > 0, 'is empty'),
  ),
]);
createConverter<Row, { plan: 'a' | 'b' }>()(({ copy }) => [copy('plan', (plan) => (plan ? 'a' : 'b'))]);

// A callback sees the values of all the keys, and a helper that hands them on follows each.
createConverter<Row, { bio: string; age: string }, { unit: string }>()(({ copy }) => [
  copy(['bio', 'age'], (value, ctx) => {
    expectType<string | number | null>(value);
    return `${value}${ctx.unit}`;
  }),
]);
createConverter<Row, { bio?: string; age?: number }>()(({ copy }) => [copy(['bio', 'age'], nullAsUndefined())]);
createConverter<Row, { bio: string | false; age: number | false }>()(({ copy }) => [
  copy(['bio', 'age'], orElse(false)),
]);
createConverter<{ a?: string[]; b: number[] | null }, { a: string[]; b: number[] }>()(({ copy }) => [
  copy(['a', 'b'], orElse([])),
]);
createConverter<{ a?: 'x' | 'y'; b?: string }, { a: 'x' | 'y'; b: string }>()(({ copy }) => [
  copy(['a', 'b'], withDefault('x')),
]);
createConverter<Row, { tags: string[]; createdAt: string }>()(({ copy }) => [
  copy(
    ['tags', 'createdAt'],
    check((value) => value.length > 0, 'is empty'),
  ),
]);
// error: the value for 'bio' has the wrong type
createConverter<Row, { bio: string; age: number }>()(({ copy }) => [copy(['bio', 'age'], orElse(0))]);
// error: the value for 'age' has the wrong type
createConverter<Row, { bio?: string; age?: string }>()(({ copy }) => [copy(['bio', 'age'], nullAsUndefined())]);
// error: 'age' may be undefined, but the target requires it
createConverter<Row, { bio?: string; age: number }>()(({ copy }) => [copy(['bio', 'age'], nullAsUndefined())]);

// Each mistake has its sentence.
// error: Argument of type '"updatd"' is not assignable to parameter of type 'NoSuchKey<"the target has no 'updatd'"
createConverter<Row, Texts>()(({ copy }) => [copy('createdAt', 'updatd')]);
// error: Argument of type '"creatd"' is not assignable to parameter of type 'NoSuchKey<"the target has no 'creatd'"
createConverter<Row, Texts>()(({ copy }) => [copy('creatd', 'updatedAt')]);
// error: Type '"updatd"' is not assignable to type 'NoSuchKey<"the target has no 'updatd'"
toStamps(({ copy }) => [copy(['createdAt', 'updatd'], isoDateTime)]);
// error: the source has no 'created_at'
toStamps(({ copy }) => [copy.snake('createdAt', isoDateTime), copy('updatedAt', isoDateTime)]);
// error: the value for 'createdAt' has the wrong type
toStamps(({ copy }) => [copy('createdAt', (text) => text.length), copy('updatedAt', isoDateTime)]);
// error: the step for 'bio' does not accept its source, which may be null
createConverter<Row, { bio: Date; createdAt: Date }>()(({ copy }) => [copy(['createdAt', 'bio'], isoDateTime)]);
// error: with a step, the keys are a list
toStamps(({ copy }) => [copy('createdAt', 'updatedAt', isoDateTime)]);
// error: with a step, the keys are a list
toStamps(({ copy }) => [copy('createdAt', 'updatedAt', () => new Date())]);
// error: a list of keys needs a step
createConverter<Row, Texts>()(({ copy }) => [copy(['createdAt', 'updatedAt'])]);
// error: two rules set 'createdAt'
toStamps(({ copy }) => [copy(['createdAt', 'updatedAt'], isoDateTime), copy('createdAt', isoDateTime)]);
const later = async (text: string) => new Date(text);
// error: is async, but the converter is synchronous
toStamps(({ copy }) => [copy(['createdAt', 'updatedAt'], later)]);
createAsyncConverter<Row, Stamps>()(({ copy }) => [copy(['createdAt', 'updatedAt'], later)]);

// The root entry makes the strict checks of this form too.
type Full = { name: string; pin: string };
declare const keys: ('createdAt' | 'updatedAt')[];
// error: copy needs literal keys
root.createConverter<Row, Stamps>()(({ copy }) => [copy(keys, isoDateTime)]);
// error: copy needs literal keys
root.createConverter<Row, Partial<Stamps>>()(({ copy }) => [copy(keys[0], isoDateTime)]);
// error: 'owner.pin' would leak
root.createConverter<{ owner: Full }, { owner: { name: string } }>()(({ copy }) => [copy('owner', (owner) => owner)]);
root.createConverter<{ a: Full | null; b: string | null }, { a?: { name: string }; b?: string }>()(({ copy }) => [
  // error: 'a.pin' would leak
  copy(['a', 'b'], nullAsUndefined()),
]);
const round = (n: number, digits = 2) => n.toFixed(digits);
// error: a parent's context would fill the second parameter
root.createConverter<{ n: number }, { n: string }>()(({ copy }) => [copy('n', round)]);

// In a pair, the step is a pair.
const stamps = createPair<Texts, Stamps>();
expectType<Pair<Texts, Stamps>>(stamps(({ copy }) => [copy(['createdAt', 'updatedAt'], isoDateTime)]));
createPair<
  { a_b: string | null; age: number | null; at: string | null },
  { aB?: string; age?: number; at: Date | null }
>()(({ copy }) => [copy.snake(['aB', 'age'], nullAsUndefined()), copy('at', nullable(isoDateTime))]);
// error: the rule for 'createdAt' goes one way only
stamps(({ copy }) => [copy('createdAt', (text) => new Date(text)), copy('updatedAt', isoDateTime)]);
// error: in reverse, the step for 'at' does not accept its source
createPair<{ at: string }, { at: Date | number }>()(({ copy }) => [copy('at', isoDateTime)]);
// error: the target has no 'typo'
createPair<Texts, Texts>()(({ copy }) => [copy('createdAt', 'typo')]);
stamps(({ forward, reverse }) => [
  forward.copy(['createdAt', 'updatedAt'], isoDateTime),
  reverse.copy(['createdAt', 'updatedAt'], isoDateTime.reverse),
]);
createPair<{ at: Date }, { at: string }>()(({ forward, reverse }) => [
  forward.copy('at', isoDateTime.reverse),
  // error: is a bare pair, in the reverse kit
  reverse.copy('at', isoDateTime),
]);

// Shared lists and generic code.
const stamped = ({ copy }: Kit<Texts, Stamps>) => [copy(['createdAt', 'updatedAt'], isoDateTime)] as const;
toStamps((kit) => [...stamped(kit)]);
export const toPage = <Item>() =>
  createConverter<{ items: Item[]; first: Item; total: string }, { items: Item[]; first: Item; total: number }>()(
    ({ copy }) => [copy('items', 'first'), copy('total', (text) => Number(text))],
  );

root.createConverter<Row, Partial<Stamps>>()(({ copy }) => [
  // error: copy needs literal keys
  copy(keys[0] ? ['createdAt'] : ['updatedAt'], isoDateTime),
]);
export const asFunction = ({ copy }: Kit<Row, Texts>): ((...names: (keyof Texts)[]) => unknown) => copy;
export const asBinary = ({ copy }: root.Kit<Row, Texts>): ((a: 'createdAt', b: 'updatedAt') => unknown) => copy;
