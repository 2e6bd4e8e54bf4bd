// Programs that may be right, though the compiler cannot prove it. Only strict refuses them.
import * as root from 'mapwright';
import {
  createAsyncConverter,
  createConverter,
  createPair,
  each,
  omit,
  optional,
  record,
  withDefault,
} from 'mapwright/strict';

type Row = { id: number; nick?: string; city: string };

// An optional field needs a rule, a default or a skip.
type User = { id: number; nick?: string; home?: { city: string; zip?: string }; greet?(): void; never?: never };
const user = createConverter<Row, User>();
root.createConverter<Row, User>()(({ copy }) => [copy('id')]);
// error: no rule sets the optional target field 'nick': add a rule, or skip()
user(({ copy, skip }) => [copy('id'), skip('home')]);
// error: no rule sets the optional target field 'home.zip'
user(({ copy, field }) => [copy('id', 'nick'), field('home.city', 'city')]);
user(({ copy, field, skip }) => [copy('id', 'nick'), field('home.city', 'city'), skip('home.zip')]);
user(({ copy, skip }) => [copy('id'), skip('home')], { defaults: { nick: '' } });
user(({ copy, obj, when }) => [
  copy('id'),
  when((from) => from.id > 0, [copy('nick')]),
  obj(() => ({ home: { city: '' } })),
]);
const both = createPair<{ id: number; etag?: string }, { id: number }>();
// error: in reverse, no rule sets the optional target field 'etag'
both(({ copy }) => [copy('id')]);
both(({ copy, reverse }) => [copy('id'), reverse.skip('etag')]);

// No step gives keys that the target lacks.
type Account = { name: string; secret: string };
type Person = { name: string };
type Team = { lead: Account; all: Account[]; byId: Map<number, Account>; set: Set<Account> };
const toAccount = createConverter<Account, Account>()(({ copy }) => [copy('name', 'secret')]);
const lead = createConverter<Team, { lead: Person }>();
root.createConverter<Team, { lead: Person }>()(({ field }) => [field('lead', 'lead', toAccount)]);
// error: 'lead.secret' would leak
lead(({ field }) => [field('lead', 'lead', toAccount)]);
// error: annotated to return the target's type
lead(({ field }) => [field('lead', (from) => from.lead)]);
createConverter<{ lead: Account & { age: number } }, { lead: Person }>()(({ field }) => [
  // error: 'lead.secret' would leak
  field('lead', 'lead', omit('age')),
]);
lead(({ field }) => [field('lead', 'lead', omit('secret'))]);
lead(({ field }) => [field('lead', (from): Person => from.lead)]);
// error: 'all.secret' would leak
createConverter<Team, { all: Person[] }>()(({ field }) => [field('all', 'all', each(toAccount))]);
createConverter<Team, { all: Person[] }>()(({ field }) => [
  field(
    'all',
    'all',
    each((one): Person => one),
  ),
]);
// error: 'lead.secret' would leak
createAsyncConverter<Team, { lead: Person }>()(({ field }) => [field('lead', async (from) => from.lead)]);
root.createConverter<Team, { byId: ReadonlyMap<number, Person> }>()(({ copy }) => [copy('byId')]);
// error: 'byId.secret' would leak
createConverter<Team, { byId: ReadonlyMap<number, Person> }>()(({ copy }) => [copy('byId')]);
// error: 'set.secret' would leak
createConverter<Team, { set: Set<Person> }>()(({ field }) => [field('set', (from) => new Set(from.all))]);
type Address = { city?: string; zip?: string };
createConverter<{ a: Address }, { a: Address }>()(({ field }) => [
  // error: 'a.zipp' would leak
  field('a', 'a', (a) => ({ city: a.city, zipp: a.zip })),
]);

// Keys are literals.
declare const keys: ('id' | 'city')[];
declare const key: 'id' | 'city';
const literal = createConverter<Row, { id: number; city: string }>();
const fixed = ['id', 'city'] as const;
root.createConverter<Row, { id: number; city: string }>()(({ copy }) => [copy(...keys)], { requiredFields: keys });
literal(({ copy }) => [copy(...fixed)], { requiredFields: fixed });
// error: copy needs literal keys
literal(({ copy }) => [copy(...keys)]);
// error: copy needs literal keys
literal(({ copy }) => [copy(key)]);
// error: requiredFields needs literal keys
literal(({ copy }) => [copy('id', 'city')], { requiredFields: keys });
// error: requiredFields needs literal keys
literal(({ copy }) => [copy('id', 'city')], { requiredFields: [key] });
// error: a key must be one literal
literal(({ field }) => [field(key, 'id')]);
// error: copy needs literal keys
createPair<Omit<Row, 'nick'>, Omit<Row, 'nick'>>()(({ copy }) => [copy(...keys)]);

// An optional parent is built whole or not at all.
type Link = { link?: { href: string; tab?: boolean } };
type Anchor = { href?: string; tab?: boolean; a?: { url: string; tab?: boolean } };
const link = createConverter<Anchor, Link>();
root.createConverter<Anchor, Link>()(({ field }) => [field('link?.href', 'href'), field('link?.tab', 'tab')]);
// error: 'link' may be built without 'href'
link(({ field }) => [field('link?.href', 'href'), field('link?.tab', 'tab')]);
// error: 'link' may be built without 'href'
link(({ field }) => [field('link?.href', 'a?.url'), field('link.tab', 'a?.tab')]);
link(({ field }) => [field('link?.href', 'a?.url'), field('link?.tab', 'a?.tab')]);
link(({ field }) => [field('link?.href', 'a?.url', optional(encodeURI)), field('link?.tab', 'a?.tab')]);
link(({ field, skip }) => [field('link?.href', 'href'), skip('link.tab')]);

// A key of a dictionary may be missing.
type Event = {
  metadata: Record<string, string>;
  users: Record<string, Person>;
  known: { id: string; [key: string]: string };
};
const event = createConverter<Event, { userId: string }>();
root.createConverter<Event, { userId: string }>()(({ field }) => [field('userId', 'metadata.user_id')]);
// error: 'userId' may be undefined
event(({ field }) => [field('userId', 'metadata.user_id')]);
// error: 'users.root' may be absent
event(({ field }) => [field('userId', 'users.root.name')]);
// error: does not accept its source
event(({ field }) => [field('userId', 'metadata.user_id', (id: string) => id)]);
// error: 'id' may be undefined
createConverter<Record<string, string>, { id: string }>()(({ copy }) => [copy('id')]);
event(({ field }) => [field('userId', 'metadata.user_id', withDefault(''))]);
event(({ field }) => [field('userId', 'known.id')]);

type Size = 'small' | 'large';
type Prices = { prices: Record<Size, number> };
type Offer = { some: Partial<Record<Size, string>>; all: Record<Size, string> };
root.createConverter<Offer, Prices>()(({ field }) => [
  field(
    'prices',
    'some',
    record((text) => Number(text)),
  ),
]);
createConverter<Offer, Prices>()(({ field }) => [
  field(
    // error: 'prices' may lack the required
    'prices',
    'some',
    record((text) => Number(text)),
  ),
]);
createConverter<Offer, Prices>()(({ field }) => [
  field(
    'prices',
    'all',
    record((text) => Number(text)),
  ),
]);

// A parent's context reaches the second parameter.
const round = (n: number, digits = 2) => n.toFixed(digits);
const text = createConverter<Row, { text: string }>();
root.createConverter<Row, { text: string }>()(({ field }) => [field('text', 'id', round)]);
// error: wrap it
text(({ field }) => [field('text', 'id', round)]);
// error: wrap it
text(({ field }) => [field('text', (from: Row, digits?: number) => from.id.toFixed(digits))]);
// error: wrap it
createConverter<{ all: string[] }, { all: number[] }>()(({ field }) => [field('all', 'all', each(Number.parseInt))]);
text(({ field }) => [field('text', 'id', (n) => round(n))]);
text(({ field }) => [field('text', 'id', String)]);
text(({ field }) => [field('text', ['id', 'id'], round)]);

// Only a constructor makes private members.
class Wallet {
  #cents = 0;
  id = 0;
  static cents = (wallet: Wallet) => wallet.#cents;
}
class Badge {
  protected level = 0;
  id = 0;
}
root.createConverter<Row, Wallet>()(({ copy }) => [copy('id')]);
// error: the target has private members: give the option into
createConverter<Row, Wallet>()(({ copy }) => [copy('id')]);
// error: under 'badge' builds a plain object, which lacks the private members
createConverter<Row, { badge: Badge }>()(({ field }) => [field('badge.id', 'id')]);
createConverter<Row, Badge>()(({ copy }) => [copy('id')], { into: () => new Badge() });

// `obj` copies own fields.
declare const subdocument: { id: number; save(): void };
// error: only its own fields would be copied
createConverter<Row, { id: number }>()(({ obj }) => [obj(() => new Wallet())]);
// error: only its own fields would be copied
createConverter<Row, { id: number }>()(({ obj }) => [obj(() => subdocument)]);

// A default is merged key by key.
type Payment = { kind: 'card'; last4: string } | { kind: 'cash' };
const card = { kind: 'card', last4: '0000' } as const;
const order = createConverter<{ payment?: Payment }, { payment: Payment }>();
root.createConverter<{ payment?: Payment }, { payment: Payment }>()(({ copy }) => [copy('payment')], {
  defaults: { payment: card },
});
// error: use withDefault
order(({ copy }) => [copy('payment')], { defaults: { payment: card } });
order(({ field }) => [field('payment', 'payment', withDefault(card))]);
order(() => [], { defaults: { payment: card } });

// Two fields of one union go together only if the rules show it.
type Cell = { kind: 'n'; value: number } | { kind: 's'; value: string };
root.createConverter<Cell, Cell>()(({ copy }) => [copy('kind', 'value')]);
// error: set them together in each branch of a when
createConverter<Cell, Cell>()(({ copy }) => [copy('kind', 'value')]);
createConverter<Cell, Cell>()(({ when }) => [
  when(
    (from): from is Extract<Cell, { kind: 'n' }> => from.kind === 'n',
    ({ copy }) => [copy('kind', 'value')],
    ({ copy }) => [copy('kind', 'value')],
  ),
]);
// error: no rule sets the target field
createConverter<Row, { a: number } | { b: number }>()(() => []);

// A generic function hands its source on.
const same = <T>(value: T) => value;
const listed = <T>(value: T) => [value];
// error: 'lead.secret' would leak
lead(({ field }) => [field('lead', 'lead', same)]);
// error: 'all.secret' would leak
createConverter<Team, { all: Person[] }>()(({ field }) => [field('all', 'lead', listed)]);
createConverter<Team, { all: Account[] }>()(({ field }) => [field('all', 'lead', listed)]);
createConverter<Team, { lead: Account }>()(({ field }) => [field('lead', 'lead', same)]);
