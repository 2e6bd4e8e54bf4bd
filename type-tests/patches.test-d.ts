import {
  applyPatch,
  codec,
  createAsyncConverter,
  createConverter,
  createPair,
  each,
  optional,
  patchOf,
  sequence,
  validated,
} from 'mapwright';
import { expectType } from 'tsd';
import { z } from 'zod';

type Name = { first: string; last: string };
type Money = { amount: number; currency: string };
type Api = { user_name: Name; boss?: Name; friends: Name[]; price: Money; shout: Name; note?: string };
type Who = { given: string; initials: string };
type User = { name: Who; boss?: Who; friends: Who[]; price: string; shout: string; note?: string; label: string };
declare const stored: User;

const toWho = createConverter<Name, Who>()(({ field }) => [
  field('given', 'first'),
  field('initials', (name) => name.last),
]);
const money = codec(
  (value: Money) => `${value.amount}`,
  (text: string): Money => ({ amount: +text, currency: 'EUR' }),
);
const toUser = createConverter<Api, User>()(({ copy, field }) => [
  field('name', 'user_name', toWho),
  field('boss', 'boss', optional(toWho)),
  field('friends', 'friends', each(toWho)),
  field('price', 'price', money),
  field('shout', 'shout', (name) => name.first + name.last),
  copy('note'),
  field('label', (api) => api.user_name.first),
]);

const toPatch = patchOf(toUser);
const patch = toPatch({ user_name: { first: 'a' }, note: undefined });
expectType<string | undefined>(patch.name?.given);
expectType<User>(applyPatch(stored, patch));

// What a bare function sets is left out, at any depth.
// error: Property 'label' does not exist
patch.label;
// error: Property 'initials' does not exist
patch.name?.initials;

// What a patch may have to create, and what a function reads, stays whole.
// error: Property 'last' is missing
toPatch({ boss: { first: 'a' } });
// error: Property 'last' is missing
toPatch({ friends: [{ first: 'a' }] });
// error: Property 'last' is missing
toPatch({ shout: { first: 'a' } });
// error: Property 'currency' is missing
toPatch({ price: { amount: 1 } });
// error: Property 'initials' is missing
// this entry only: strict has a sentence of its own
applyPatch(stored, { boss: { given: 'a' } });

const both = patchOf(
  createPair<{ a: string; v: 1 }, { b: string }>()(({ field, reverse }) => [
    field('b', 'a'),
    reverse.field('v', () => 1),
  ]),
);
expectType<string | undefined>(both({}).b);
expectType<string | undefined>(both.reverse({}).a);
// error: Property 'v' does not exist
both.reverse({}).v;

const awaited = patchOf(
  createAsyncConverter<{ a: string }, { b: string }, { tenant: string }>()(({ field, add }) => [
    field('b', 'a'),
    add(() => [1]),
  ]),
);
expectType<string | undefined>((await awaited({}, { tenant: 'acme' })).b);
// error: Expected 2 arguments
awaited({});

// A sequence has no rules either, so it takes its object whole.
const name = createPair<Name, Name>()(({ copy }) => [copy('first', 'last')]);
const twice = sequence(name, name);
const holder = patchOf(createPair<{ a: Name }, { b: Name }>()(({ field }) => [field('b', 'a', twice)]));
holder({ a: { first: 'a', last: 'b' } });
// error: Property 'last' is missing
holder({ a: { first: 'a' } });
// error: Property 'last' is missing
holder.reverse({ b: { first: 'a' } });

// error: patchOf needs rules to work from
patchOf(twice);
// error: patchOf needs rules to work from
patchOf(money);
// error: patchOf needs rules to work from
patchOf(validated(name, { input: z.object({ first: z.string(), last: z.string() }) }));
