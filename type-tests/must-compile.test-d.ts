// The package tests also compile this file with declarations on, and under the stricter compiler options,
// against both entries.
import {
  type Converter,
  createAsyncConverter,
  createAsyncPair,
  createConverter,
  createPair,
  each,
  type Kit,
  lazy,
  nullAsUndefined,
  optional,
  orElse,
  type Pair,
  type PairKit,
  withContext,
  withDefault,
} from 'mapwright';

export type Tree = { label: string; up?: Tree; kids: Tree[] };
export type Item = { name: string; parent?: Item; items: Item[] };
export const toLabel = createConverter<Tree, { label?: string }>()(({ field }) => [field('label', 'up?.up?.label')]);
export const toSame = createConverter<Tree, Tree>()(({ copy }) => [copy('label', 'up', 'kids')]);
export const toItem: Converter<Tree, Item> = createConverter<Tree, Item>()(({ field }) => [
  field('name', 'label'),
  field('parent', 'up', optional(lazy(() => toItem))),
  field('items', 'kids', each(lazy(() => toItem))),
]);

export type Id = string & { readonly __brand: 'id' };
export type Frozen = { readonly id: Id; readonly tags: readonly string[] };
export const toFrozen = createConverter<{ id: Id; tags: string[] }, Frozen>()(({ copy }) => [copy('id', 'tags')]);

export class Account {
  #cents = 0;
  get total(): number {
    return this.#cents / 100;
  }
}
export const toTotal = createConverter<Account, { total: number }>()(({ copy }) => [copy('total')]);

export const toHost = createConverter<{ headers: Record<string, string> }, { host: string }>()(({ field }) => [
  field('host', 'headers.host', withDefault('localhost')),
]);
export const toDictionary = createConverter<{ a: number }, Record<string, number>>()(({ copy, field }) => [
  copy('a'),
  field('b', 'a'),
]);

export type Odd = { 'a.b': number; 'first name': string; meta: { 'c.d': number } };
export const toOdd = createConverter<Odd, Odd>()(({ copy, field }) => [
  copy('a.b'),
  field('first name', 'first name'),
  field('meta.["c.d"]', 'meta.["c.d"]'),
]);

export function pageOf<In, Out>(toOut: (item: In) => Out) {
  return createConverter<{ rows: In[]; top: In; n: number }, { items: Out[]; top: In; best: Out; n: number }>()(
    ({ copy, field }) => [
      copy('n', 'top'),
      field('items', 'rows', each(toOut)),
      field('best', (from) => toOut(from.top)),
    ],
  );
}
export function boxOf<T>() {
  return createConverter<{ data: T }, { value: T }>()(({ field }) => [field('value', 'data')]);
}
export function wrapperOf<T>() {
  return createConverter<T, { value: T }>()(({ field }) => [field('value', (from) => from)]);
}
export const size: number = pageOf((text: string) => text.length)({ rows: [], top: '', n: 0 }).best;

export type Line = { sku: string };
export type ApiOrder = {
  id: number;
  placed_by: string;
  shipping?: { address: { city: string } };
  net: string;
  plan?: 'free' | 'paid';
  line_items: Line[];
  first: string;
  last: string;
};
export type Order = {
  id: number;
  placedBy: string;
  city?: string;
  totals: { net: number };
  plan: 'free' | 'paid';
  lines: Line[];
  buyer: string;
  tenant: string;
  lineCount: number;
};
export const toLine = createConverter<Line, Line>()(({ copy }) => [copy('sku')]);
export const toOrder = createConverter<ApiOrder, Order, { tenant: string }>()(
  ({ field, copy, obj, pre, post, add }) => [
    copy('id'),
    copy.snake('placedBy'),
    field('city', 'shipping?.address.city'),
    field('totals.net', 'net', Number),
    field('plan', 'plan', withDefault('free')),
    field('lines', 'line_items', each(toLine)),
    field('buyer', ['first', 'last'], (a, b) => `${a} ${b}`),
    field('tenant', (_from, ctx) => ctx.tenant),
    obj((from) => ({ lineCount: from.line_items.length })),
    pre(() => {}),
    post(() => {}),
    add((_from, _ctx, to) => [{ orderId: to.id, event: 'imported' }]),
  ],
  { errorHandling: 'throw' },
);

export const shared = ({ copy, field, obj, add, post, when }: Kit<ApiOrder, Order>) =>
  [
    copy('id'),
    field('buyer', 'first'),
    obj(() => ({ tenant: '' })),
    when((from) => from.id > 0, [field('city', 'last')]),
    post(() => {}),
    add(() => [1]),
  ] as const;
export const lenient = createAsyncConverter<Line, Line & { n: number }, { a: string; b: string }>()(
  ({ copy }) => [copy('sku')],
  { errorHandling: 'warn', defaults: { n: 0 }, context: { a: '' } },
);
export const helpers = [each(toLine), optional(toLine), withDefault({ tags: ['a'] }), toLine.safe] as const;

// A step over a value whose type is a type parameter.
export function through<Raw, Read>(read: (raw: Raw) => Read) {
  return createConverter<{ raw: Raw }, { value: Read }>()(({ field }) => [field('value', 'raw', (raw) => read(raw))]);
}
export const width: number = through((raw: string) => raw.length)({ raw: '' }).value;

// A type parameter that moves into a field which may be absent, or that is the context.
export function maybeOf<T>() {
  return createConverter<{ a: T; b: T }, { a?: T | undefined; b: T | null }>()(({ copy }) => [copy('a', 'b')]);
}
export function lineIn<Ctx extends { tenant: string }>(): Converter<Line, Line, Ctx> {
  return createConverter<Line, Line, Ctx>()(({ copy }) => [copy('sku')]);
}
export function linePairIn<Ctx extends { tenant: string }>(): Pair<Line, Line, Ctx> {
  return createPair<Line, Line, Ctx>()(({ copy }) => [copy('sku')]);
}

// The first call alone.
export const define = createConverter<ApiOrder, Order>();
export const defineAsync = createAsyncConverter<ApiOrder, Order>();
export const definePair = createPair<ApiOrder, Order>();
export const defineAsyncPair = createAsyncPair<ApiOrder, Order>();

// A shared list over a union target, and one that builds an object which may be absent.
export type Cell = { kind: 'count'; value: number } | { kind: 'text'; value: string };
export const textCell = ({ field }: Kit<Line, Cell>) => [field('kind', () => 'text'), field('value', 'sku')] as const;
export const toCell = createConverter<Line, Cell>()((kit) => [...textCell(kit)]);
export type Named = { name: { first: string; last: string } | null };
export const names = ({ field }: Kit<ApiOrder, Named>) =>
  [field('name.first', 'first'), field('name.last', 'last')] as const;
export const toNamed = createConverter<ApiOrder, Named>()((kit) => [...names(kit)]);
export const eitherCell = ({ field, when }: Kit<Line, Cell>) =>
  [
    when(
      (line) => line.sku === '',
      [field('kind', () => 'count'), field('value', () => 0)],
      [field('kind', () => 'text'), field('value', 'sku')],
    ),
  ] as const;
export const shipped = ({ field }: Kit<ApiOrder, { to?: { city: string } }>) =>
  [field('to?.city', 'shipping?.address.city')] as const;
export const lineFor = <Ctx extends { tenant: string }>() =>
  createConverter<Line, Line, Ctx>()(({ copy }) => [copy('sku')]);
export const linePairFor = <Ctx extends { tenant: string }>() =>
  createPair<Line, Line, Ctx>()(({ copy }) => [copy('sku')]);
export const pairThrough = <Raw, Read>(read: Pair<Raw, Read>) =>
  createPair<{ raw: Raw }, { value: Read }>()(({ field }) => [field('value', 'raw', read)]);

export type Profile = { id: number; bio: string | null; nick?: string; home?: { city: string } };
export const defineView = createConverter<Profile>();
export const toView = defineView(
  ({ copy, field, when }) => [
    copy('id'),
    copy(['bio', 'nick'], nullAsUndefined()),
    when((from) => from.id > 0, [field('place.city', 'home?.city')]),
  ],
  { defaults: { role: 'guest' } },
);
export const toCopied = createConverter<Profile, Profile>()(({ copy }) => [
  copy.rest({ id: 0, bio: 0, nick: 0, home: 0 }),
]);
export const toIncluded = createConverter<Profile, Profile>()(({ include }) => [include(toCopied)]);
export const toWider = defineView(({ include, copy }) => [
  include(toView, { except: ['bio'] }),
  copy('bio', orElse('')),
]);
export const inPublic = withContext(toView, () => ({}));
export const noNull = nullAsUndefined<string>();
export const noNullBack = noNull.reverse;
export const orEmpty = orElse('');
export const builtOn = ({ copy, include }: Kit<Profile, Profile>) =>
  [include(toCopied, { except: ['id'] }), copy.rest({ id: 0 })] as const;
export function viewOfPage<Item>() {
  return createConverter<{ items: Item[] }>()(({ copy }) => [copy('items')]);
}

// Generic code whose lists are readonly, whose steps are async, or that fills an absent value.
export const listOf = <A, B>(step: (item: A) => B) =>
  createConverter<{ items: readonly A[] }, { items: readonly B[] }>()(({ field }) => [
    field('items', 'items', each(step)),
  ]);
export const laterListOf = <A, B>(step: (item: A) => Promise<B>) =>
  createAsyncConverter<{ items: readonly A[]; top?: A }, { items: B[]; best?: B | undefined }>()(({ field }) => [
    field('items', 'items', each(step)),
    field('best', 'top', optional(step)),
  ]);
export const laterOne = <A, B>(step: (item: A) => B | Promise<B>) =>
  createAsyncConverter<{ item: A }, { item: B }>()(({ field }) => [field('item', 'item', step)]);
export function nullFor<T>() {
  return createConverter<{ data?: T }, { data: T | null }>()(({ field }) => [
    field('data', 'data', (data) => data ?? null),
  ]);
}
export function keyedIn<Ctx>({ copy }: PairKit<Line, Line, Ctx>) {
  return [copy('sku')] as const;
}
