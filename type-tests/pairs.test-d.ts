import {
  type AsyncPair,
  // this entry only: it belongs to the statement form
  type BidirectionalConverter,
  check,
  codec,
  createAsyncPair,
  createPair,
  each,
  invert,
  lazy,
  nullable,
  optional,
  type Pair,
  type PairKit,
  record,
  withDefault,
} from 'mapwright';
import { expectAssignable, expectType } from 'tsd';

type ApiTag = { tag_name: string };
type Tag = { tagName: string };
type ApiUser = {
  id: number;
  created_at: string;
  address?: { city: string };
  tag_list: ApiTag[];
  plan?: 'free' | 'pro';
  etag: string;
};
type User = { id: number; createdAt: Date; city?: string; tags: Tag[]; plan: 'free' | 'pro'; label: string };
declare const apiUser: ApiUser;
declare const domainUser: User;

const date = codec(
  (text: string) => new Date(text),
  (value: Date) => value.toISOString(),
);
expectType<Pair<string, Date>>(date);
const tag = createPair<ApiTag, Tag>()(({ copy }) => [copy.snake('tagName')]);
expectType<Pair<ApiTag, Tag>>(tag);
expectAssignable<BidirectionalConverter<ApiTag, Tag>>(tag);
expectAssignable<Pair<Tag, ApiTag>>(invert(tag));

const user = createPair<ApiUser, User>()(({ field, forward, reverse }) => [
  field(
    'id',
    'id',
    check((id) => id > 0, 'must be positive'),
  ),
  field('city', 'address?.city'),
  field('createdAt', 'created_at', date),
  field('tags', 'tag_list', each(tag)),
  field('plan', 'plan', withDefault('free')),
  forward.field('label', (api) => `#${api.id}`),
  reverse.field('etag', 'createdAt', date.reverse),
]);
expectType<User>(user(apiUser));
expectType<User>(user.forward(apiUser));
expectType<ApiUser>(user.reverse(domainUser));
expectAssignable<Pair<ApiUser, User>>(user);

// Helpers keep both directions.
expectType<ApiTag[]>(each(tag).reverse([] as readonly Tag[]));
expectType<Record<string, string | null>>(record(nullable(date)).reverse({}));
expectType<string | undefined>(optional(date).reverse(undefined));

// Recursion, contexts, options for each direction, shared lists, and generic code.
type Row = { title: string; rows: Row[] };
type Item = { label: string; items: Item[] };
const item: Pair<Row, Item> = createPair<Row, Item>()(({ field }) => [
  field('label', 'title'),
  field('items', 'rows', each(lazy(() => item))),
]);

const named = ({ field }: PairKit<{ a: string }, { b: string }>) => [field('b', 'a')] as const;
createPair<{ a: string }, { b: string }>()((kit) => [...named(kit)]);

const lenient = createPair<{ a: string; v: number }, { b: string }, { tenant: string }>()(
  ({ field, reverse }) => [field('b', 'a'), reverse.when((from) => from.b === '', [reverse.post(() => {})])],
  { forward: { errorHandling: 'warn', context: { tenant: 'acme' } }, reverse: { defaults: { v: 1 } } },
);
expectType<{ b?: string }>(lenient({ a: '', v: 1 }));
// error: Expected 2 arguments
lenient.reverse({ b: '' });

export function pageOf<Wire, Domain>(inner: Pair<Wire, Domain>) {
  return createPair<{ data: Wire[] }, { items: Domain[] }>()(({ field }) => [field('items', 'data', each(inner))]);
}

const sealed = codec(
  async (text: string) => text.length,
  async (size: number) => 'x'.repeat(size),
);
expectType<AsyncPair<{ a: string[] }, { b: number[] }>>(
  createAsyncPair<{ a: string[] }, { b: number[] }>()(({ field }) => [field('b', 'a', each(sealed))]),
);
// error: the rule for 'b' is async
createPair<{ a: string }, { b: number }>()(({ field }) => [field('b', 'a', sealed)]);

// Compile error 11, and its kin.
// error: in reverse, no rule sets the target field 'etag'
createPair<{ id: number; etag: string }, { id: number }>()(({ copy }) => [copy('id')]);
// error: no rule sets the target field 'label'
createPair<{ id: number }, { id: number; label: string }>()(({ copy }) => [copy('id')]);
// error: the rule for 'at' goes one way only
createPair<{ at: string }, { at: Date }>()(({ field }) => [field('at', 'at', (text: string) => new Date(text))]);
// error: the rule for 'at' goes one way only
createPair<{ at: string }, { at: Date }>()(({ field }) => [field('at', 'at', date.forward)]);
// error: the rule for 'b' goes one way only
createPair<{ a?: string }, { b: string }>()(({ field }) => [field('b', () => '')]);
// error: the value for 'kind' has the wrong type
createPair<{ kind: 'a' }, { kind: string }>()(({ copy }) => [copy('kind')]);
// error: in reverse, 'a' may be undefined
createPair<{ a: string }, { b?: string }>()(({ field }) => [field('b', 'a')]);
// error: 'home' may be absent
createPair<{ city?: string }, { home?: { city: string } }>()(({ field }) => [field('home.city', 'city')]);
// error: the source has no 'nmae'
createPair<{ name?: string }, { b?: string }>()(({ field }) => [field('b', 'nmae')]);
// error: 'owner.pin' would leak
createPair<{ owner: { id: 1 } }, { owner: { id: 1; pin?: string } }>()(({ copy }) => [copy('owner')]);
// error: in reverse, 'address' may be undefined
createPair<{ address: { city: string } | null }, { city?: string }>()(({ field }) => [field('city', 'address?.city')]);

const text = codec(
  (value: string) => value.slice(1),
  (value: string) => `#${value}`,
);
createPair<{ a: string }, { b: string }>()(({ forward, reverse }) => [
  forward.field('b', 'a', text),
  // error: the step for 'a' is a bare pair
  reverse.field('a', 'b', text),
]);
// this entry only: strict asks for the optional fields too
createPair<{ a?: string }, { b?: string }>()(({ forward, reverse }) => [
  // error: a when holds a rule of the other direction
  // this entry only: strict asks for the optional fields too
  reverse.when(() => true, [forward.pre(() => {})]),
]);

// A parent that the wire requires as `null` comes from a default.
createPair<{ address: { city: string } | null }, { city?: string }>()(({ field }) => [field('city', 'address?.city')], {
  reverse: { defaults: { address: null } },
});
