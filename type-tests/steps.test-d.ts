import {
  chunk,
  chunkUntil,
  distinct,
  drop,
  dropWhile,
  filter,
  flatMap,
  flip,
  getPrimary,
  keys,
  type Many,
  map,
  pipe,
  sequence,
  take,
  takeWhile,
  tap,
  toArray,
  values,
} from 'mapwright';
import { isMatching } from 'ts-pattern';
import { expectType } from 'tsd';

type Parcel = { code: string; kilos: number; insured: boolean; tags: string[]; to?: { city: string } };
declare const parcels: Parcel[];
declare const belt: AsyncGenerator<Parcel>;
type Scan = { kind: 'in'; dock: number } | { kind: 'out'; van: string };
type Arrival = { kind: 'in'; dock: number };
declare const scans: Scan[];
declare const isArrival: (scan: Scan) => scan is Arrival;
declare const audit: (parcel: Parcel) => Many<Parcel, string>;

expectType<Iterable<number>>(
  pipe(
    parcels,
    map((parcel, _ctx, index) => parcel.kilos + index),
  ),
);
expectType<AsyncIterable<string | undefined>>(pipe(belt, map('to?.city', { errorHandling: 'ignore' })));
expectType<Iterable<Parcel>>(pipe(parcels, map(audit), map(getPrimary)));
expectType<Iterable<string>>(map((parcel: Parcel) => parcel.code)(parcels));
pipe(
  parcels,
  map((_parcel, ctx) => expectType<unknown>(ctx)),
);

expectType<Iterable<string | true>>(pipe([] as (string | 0 | boolean | null | undefined)[], filter()));
expectType<Iterable<Parcel>>(pipe(parcels, filter('to?.city')));
expectType<Iterable<Arrival>>(pipe(scans, filter(isArrival)));
expectType<Iterable<Arrival>>(pipe(scans, takeWhile(isArrival)));
expectType<number[]>(
  pipe(
    scans,
    filter(isMatching({ kind: 'in' })),
    map((scan) => scan.dock),
    toArray(),
  ),
);
const codes = sequence(
  filter((parcel: Parcel | null): parcel is Parcel => !!parcel),
  filter((parcel) => parcel.insured),
  map('code'),
);
expectType<Iterable<string>>(codes([null]));

// A callback that takes more does not widen the items.
expectType<Iterable<Parcel>>(
  pipe(
    parcels,
    tap(console.log),
    filter((thing: { kilos: number }) => thing.kilos > 1),
  ),
);

expectType<Iterable<Parcel | string>>(pipe(parcels, flatMap(audit)));
expectType<Iterable<string>>(pipe(parcels, flatMap('tags')));
expectType<Iterable<Parcel>>(
  pipe(
    parcels,
    drop(1),
    dropWhile('insured'),
    distinct(),
    distinct('code'),
    distinct((parcel) => parcel.kilos),
    take(1),
  ),
);
expectType<Iterable<Parcel[][]>>(
  pipe(
    parcels,
    chunkUntil((parcel) => parcel.insured),
    chunk(2),
  ),
);

declare const stock: Map<string, number>;
expectType<Iterable<string>>(pipe(stock, keys()));
expectType<Iterable<number>>(pipe(stock, values()));
expectType<Iterable<[number, string]>>(pipe(stock, flip()));
// error: each part must take what the one before it gives
pipe(parcels, keys());

// error: the source has no 'kilo'
pipe(parcels, map('kilo'));
// error: the source has no 'insure'
pipe(parcels, filter('insure'));
// error: 'to' may be absent: write 'to?.city'
pipe(parcels, distinct('to.city'));
// error: an item may be absent: put filter() before this step
pipe(parcels, map('to'), map('city'));
// error: the type of the items is not known here
sequence(map('code'), toArray());
pipe(
  parcels,
  // error: is not assignable to type 'List'
  flatMap((parcel) => parcel.code),
);
pipe(
  parcels,
  // error: use mapAsync
  map(async (parcel) => parcel.tags),
);
pipe(
  parcels,
  // error: use mapAsync
  filter(async (parcel) => parcel.tags),
);
pipe(
  parcels,
  // error: use mapAsync
  flatMap(async (parcel) => parcel.tags),
);
pipe(
  parcels,
  // error: use mapAsync
  tap(async (parcel) => parcel.tags),
);
pipe(
  parcels,
  // error: use mapAsync
  takeWhile(async (parcel) => parcel.tags),
);
pipe(
  parcels,
  // error: use mapAsync
  dropWhile(async (parcel) => parcel.tags),
);
pipe(
  parcels,
  // error: use mapAsync
  distinct(async (parcel) => parcel.tags),
);
pipe(
  parcels,
  // error: use mapAsync
  chunkUntil(async (parcel) => parcel.tags),
);

// The overload for a path takes no callback, even where the items are not checked.
declare const unchecked: ReturnType<typeof JSON.parse>[];
declare const pathOrLoader: 'code' | (() => Promise<string>);
// error: No overload matches
pipe(unchecked, map(pathOrLoader));
