import {
  type AsyncConverter,
  type Converter,
  type ConverterError,
  chunk,
  convertAll,
  count,
  distinct,
  filter,
  find,
  flatMap,
  forEach,
  groupBy,
  type MapAsyncOptions,
  map,
  mapAsync,
  maxBy,
  paginate,
  pipe,
  type Reducer,
  reduce,
  type Source,
  sequence,
  sum,
  summarize,
  type Transformer,
  toArray,
} from 'mapwright';
import type Stripe from 'stripe';
import { expectType } from 'tsd';

type Order = { id: string; net: number; at: Date; paid: boolean; region: 'eu' | 'us'; lines: { qty: number }[] };
type Row = { order_id: string };
type Log = { log: string[] };
declare const orders: Order[];
declare const feed: AsyncGenerator<Order>;
declare const rows: Row[];
declare const toOrder: Converter<Row, Order>;
declare const toOrderIn: Converter<Row, Order, { rate: number }>;
declare const lookUp: AsyncConverter<Row, Order, { rate: number }>;
declare const save: (batch: Order[]) => Promise<void>;

// paginate

declare const stripe: Stripe;
const customers = paginate((after) => stripe.customers.list({ starting_after: after }), {
  next: (page) => page.has_more && page.data.at(-1)?.id,
});
expectType<Promise<Stripe.Customer[]>>(pipe(customers, flatMap('data'), toArray()));

type Files = { data: { files?: string[]; nextPageToken?: string | null } };
declare const listFiles: (query: { pageToken?: string }) => Promise<Files>;
expectType<AsyncIterable<Files>>(
  paginate((pageToken) => listFiles({ pageToken }), { next: (page) => page.data.nextPageToken }),
);
declare const saved: string | undefined;
paginate((pageToken) => listFiles({ pageToken }), { start: saved, next: (page) => page.data.nextPageToken });

declare const listRows: (offset: number) => Promise<Row[]>;
expectType<Promise<Row[][]>>(
  pipe(
    paginate((offset) => listRows(offset), {
      start: 0,
      next: (page, offset) => page.length === 100 && offset + 100,
    }),
    toArray(),
  ),
);
paginate(listRows, { next: (page, offset) => (page.length ? offset + page.length : null), start: 0 });

type Key = Record<string, { S: string }>;
declare const scan: (input: { ExclusiveStartKey?: Key }) => Promise<{ Items?: Row[]; LastEvaluatedKey?: Key }>;
paginate((key: Key | undefined) => scan({ ExclusiveStartKey: key }), { next: (page) => page.LastEvaluatedKey });
paginate((key?: Key) => scan({ ExclusiveStartKey: key }), { next: (page) => page.LastEvaluatedKey });
paginate(() => rows, { next: () => 'scroll', sameCursor: true });

declare const query: (after: string | null) => Promise<{ endCursor: string | null }>;
paginate(query, { start: null, next: (page) => page.endCursor });
paginate((after) => query(after), { start: null, next: (page) => page.endCursor });
declare const follow: (link: string | URL) => Promise<{ link?: URL }>;
paginate(follow, { start: '/first', next: (page) => page.link });
// error: No overload matches
paginate(listRows, { start: '0', next: (page) => page.length });

// error: 'start' is missing
paginate(listRows, { next: (page) => page.length });
// error: No overload matches
paginate((pageToken) => listFiles({ pageToken }), { next: (page) => page.data.files?.length });

// chunk

expectType<Promise<Order[][]>>(pipe(orders, chunk(500, { maxWait: 1000 }), toArray()));
expectType<AsyncIterable<Order[]>>(pipe(feed, chunk(500, { maxWait: 1000 })));
expectType<Order[][]>(pipe(orders, chunk(500, { maxWeight: 9, weigh: (order) => order.id.length }), toArray()));
expectType<Promise<Order[][]>>(
  pipe(orders, chunk(500, { maxWait: 5, maxWeight: 9, weigh: (order) => order.id.length }), toArray()),
);
expectType<Order[][]>(pipe(orders, chunk(5, { maxWeight: 9, weigh: (_order: unknown) => 1 }), toArray()));
const weighed = sequence(
  map(toOrder),
  chunk(5, { maxWeight: 9, weigh: (order, ctx: { rate: number }) => order.net * ctx.rate }),
);
expectType<Iterable<Order[]>>(weighed(rows, { rate: 1 }));
// error: Expected 2 arguments
weighed(rows);
// error: 'weigh' is missing
chunk(5, { maxWeight: 9 });
// error: No overload matches
pipe(orders, chunk(5, { maxWeight: 9, weigh: async (order) => order.net }));

// A `maxWait` that may be absent leaves open whether a sync source gives an async result.
declare const maxWait: number | undefined;
declare const limits: { maxWait?: number };
expectType<Source<Order[]>>(pipe(orders, chunk(5, { maxWait })));
expectType<Order[][] | Promise<Order[][]>>(pipe(orders, chunk(5, { maxWait }), toArray()));
expectType<Promise<Order[][]>>(pipe(feed, chunk(5, { maxWait }), toArray()));
expectType<number | Promise<number>>(pipe(orders, chunk(5, limits), count()));
expectType<Promise<number>>(pipe(orders, chunk(5, { maxWait }), forEach(save)));
expectType<Source<Order[]>>(pipe(orders, chunk(5, { maxWait, maxWeight: 9, weigh: (order) => order.net })));
// error: 'weigh' is missing
chunk(5, { maxWait, maxWeight: 9 });

// onError

declare const dead: unknown[];
expectType<Order[]>(
  pipe(
    rows,
    map(toOrder, {
      onError: (error, _ctx, { item, index, failed }) => {
        expectType<ConverterError>(error);
        expectType<Row>(item);
        expectType<number>(index + failed);
      },
    }),
    toArray(),
  ),
);
pipe(
  rows,
  map((row) => row.order_id, { onError: (_error, _ctx, { item }) => dead.push(item.order_id) }),
);
pipe(rows, map('order_id', { onError: (_error, _ctx, { item }) => void item.order_id, rethrow: () => true }));
map(toOrderIn, { onError: (_error, ctx) => void expectType<{ rate: number }>(ctx) })(rows, { rate: 1 });
const logged = map(toOrderIn, { onError: (error, ctx: Log) => ctx.log.push(error.message) });
expectType<Iterable<Order>>(logged(rows, { rate: 1, log: [] }));
// error: No overload matches
logged(rows, { rate: 1 });
map(toOrder, { onError: (error, ctx: Log) => ctx.log.push(error.message) })(rows, { log: [] });
// error: need no context
pipe(rows, map(toOrder, { onError: (error, ctx: Log) => ctx.log.push(error.message) }));
// error: this onError gives a promise, which map would not await
map(toOrder, { onError: async () => {} });
// error: this onError gives a promise, which map would not await
pipe(rows, map(toOrder, { onError: (_error, _ctx, { item }) => Promise.resolve(item) }));
// error: give onError or errorHandling, but not both
map(toOrder, { onError: () => {}, errorHandling: 'warn' });
// error: give onError or errorHandling, but not both
mapAsync(lookUp, { onError: () => {}, errorHandling: 'ignore' });

const job = sequence(
  mapAsync(lookUp, {
    concurrency: 8,
    rethrow: (error) => error instanceof TypeError,
    onError: async (error, ctx: Log, { item }) => void ctx.log.push(item.order_id, error.message),
  }),
  chunk(500, { maxWait: 1000 }),
  forEach(save),
);
expectType<Promise<number>>(job(rows, { rate: 1, log: [] }));
// error: No overload matches
job(rows, { log: [] });
declare const shared: MapAsyncOptions;
mapAsync(lookUp, shared);
pipe(
  rows,
  mapAsync(async (row) => row.order_id, { onError: (_error, _ctx, { item }) => expectType<Row>(item) }),
);
// A validated converter takes `unknown`, but the item is still that of the source.
declare const validate: (record: unknown) => Promise<Order>;
pipe(rows, mapAsync(validate, { onError: (_error, _ctx, { item }) => expectType<Row>(item) }));
sequence(
  filter((row: Row) => row.order_id),
  mapAsync(validate, { onError: (_error, _ctx, { item }) => expectType<Row>(item) }),
);
sequence(mapAsync(validate, { onError: (_error, _ctx, { item }) => expectType<unknown>(item) }), count())(rows);

// forEach

expectType<Promise<number>>(
  pipe(
    orders,
    forEach((order) => expectType<Order>(order)),
  ),
);
expectType<Promise<number>>(pipe(feed, chunk(2), forEach(save, { concurrency: 2 })));
expectType<Promise<number>>(forEach(save)([orders]));
// error: each part must take what the one before it gives
pipe(orders, forEach(save));

// summarize and groupBy

type Totals = { orders: number; net: number; latest: Order | undefined };
expectType<Totals>(pipe(orders, summarize({ orders: count(), net: sum('net'), latest: maxBy('at') })));
expectType<Promise<Totals>>(
  pipe(feed, summarize({ orders: count(), net: sum((order) => order.net), latest: maxBy((order) => order.at) })),
);
const report = sequence(
  map(toOrder),
  summarize({
    all: summarize({ n: count(), first: find('paid') }),
    paid: sequence(filter('paid'), sum('net'), (net) => `${net}`),
    pieces: sequence(flatMap('lines'), sum('qty')),
    ids: reduce((ids, order) => ids + order.id, ''),
    byRegion: groupBy('region', summarize({ net: sum('net') })),
  }),
);
type Report = {
  all: { n: number; first: Order | undefined };
  paid: string;
  pieces: number;
  ids: string;
  byRegion: Map<'eu' | 'us', { net: number }>;
};
expectType<Report>(report(rows));
declare const rowFeed: AsyncIterable<Row>;
expectType<Promise<Report>>(report(rowFeed));
expectType<{ n: number; net: number }>(summarize({ n: count(), net: sum((order: Order) => order.net) })(orders));
// error: No overload matches
summarize({ n: count(), net: sum((order: Order) => order.net) })(rows);
const typed: Reducer<Order, { n: number; net: number }> = summarize({ n: count(), net: sum('net') });
expectType<{ n: number; net: number }>(typed(orders));
expectType<Order[]>(pipe(rows, summarize({ all: convertAll(toOrder) })).all.values);

const rated = sequence(
  map(toOrder),
  summarize({
    gross: sum((order, ctx: { rate: number }) => order.net * ctx.rate),
    logged: sum((order, ctx: Log) => ctx.log.push(order.id)),
  }),
);
rated(rows, { rate: 1, log: [] });
// error: No overload matches
rated(rows, { rate: 1 });

expectType<Promise<{ batches: number; orders: number }>>(
  pipe(orders, chunk(2), summarize({ batches: forEach(save), orders: sum('length') })),
);
// error: the value at 'id' has the wrong type
pipe(orders, summarize({ net: sum('id') }));
// error: must be a reducer
pipe(orders, summarize({ paid: filter('paid') }));
// error: must be a reducer
pipe(orders, summarize({ n: (all: Iterable<Order> | AsyncIterable<Order>) => (all ? 1 : 0) }));

expectType<Map<'eu' | 'us', number>>(pipe(orders, groupBy('region', sum('net'))));
expectType<Promise<Map<boolean, Order | undefined>>>(
  pipe(
    feed,
    groupBy((order) => order.net > 5, maxBy('at')),
  ),
);
expectType<Map<string, number>>(groupBy((order: Order) => order.id, sum('net'))(orders));
expectType<Map<string, number>>(
  pipe(
    orders,
    groupBy((order: { id: string }) => order.id, sum('net')),
  ),
);
expectType<Map<'eu' | 'us', Map<boolean, number>>>(pipe(orders, groupBy('region', groupBy('paid', count()))));
expectType<Promise<Map<boolean, number>>>(
  pipe(
    orders,
    groupBy(
      'paid',
      forEach((order) => order.id),
    ),
  ),
);
// error: the value at 'id' has the wrong type
pipe(orders, groupBy('region', sum('id')));
// error: must be a reducer
pipe(orders, groupBy('region', map('net')));

// distinct

expectType<AsyncIterable<Order>>(pipe(feed, distinct('id', { window: 1000 })));
expectType<Iterable<Order>>(
  pipe(
    orders,
    distinct((order) => order.at.getTime(), { window: 10 }),
  ),
);

// Generic functions, and types that are declared

export const totalsOf = <T extends { net: number }>(items: T[]): { n: number; net: number } =>
  pipe(items, summarize({ n: count(), net: sum((item) => item.net) }));
export const countBy = <T>(items: T[], key: (item: T) => string): Map<string, number> =>
  pipe(items, groupBy(key, count()));
export const saveAll = <T>(items: AsyncIterable<T>, write: (batch: T[]) => Promise<void>): Promise<number> =>
  pipe(items, chunk(500, { maxWait: 1000 }), forEach(write));
export const lenient = <T>(items: T[], name: (item: T) => string): string[] =>
  pipe(items, map(name, { onError: (_error, _ctx, { item }) => void name(item) }), toArray());
export const declared: Transformer<Source<Row>, AsyncIterable<number>, Log> = mapAsync(async (row, ctx) =>
  ctx.log.push(row.order_id),
);
export const byId = <T extends { id: number }>(items: T[]): Map<number, T[]> =>
  pipe(
    items,
    groupBy((item) => item.id, toArray()),
  );
