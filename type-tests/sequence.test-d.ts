import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import {
  type AsyncPair,
  chunk,
  codec,
  createConverter,
  createPair,
  each,
  filter,
  getPrimary,
  lazy,
  type Many,
  map,
  type Pair,
  pipe,
  type Reducer,
  type Source,
  type Step,
  sequence,
  sum,
  type Transformer,
  take,
  toArray,
} from 'mapwright';
import { expectType } from 'tsd';

type Parcel = { code: string; kilos: number; insured: boolean; tags: string[]; to?: { city: string } };
declare const parcels: Parcel[];
declare const belt: AsyncGenerator<Parcel>;
declare const toLabel: (parcel: Parcel) => { text: string };
declare const toPrice: (parcel: Parcel, ctx: { rate: number }) => number;

// The result follows the source.
export const loads = sequence(
  filter((parcel: Parcel) => parcel.insured),
  map('kilos'),
  chunk(9),
);
expectType<Iterable<number[]>>(loads(parcels));
expectType<AsyncIterable<number[]>>(loads(belt));
declare const either: Source<Parcel>;
expectType<Iterable<number[]> | AsyncIterable<number[]>>(loads(either));
export const isBusy = sequence(
  loads,
  map((load) => load.length),
  sum(),
  (total) => total > 9,
);
expectType<boolean>(isBusy(parcels));
expectType<Promise<boolean>>(isBusy(belt));
expectType<number>(pipe(parcels, filter('insured'), map('kilos'), sum()));
expectType<Promise<number>>(pipe(belt, filter('insured'), map('kilos'), sum()));
export const named: Step<Parcel, number[]> = loads;
export const weigh: Reducer<Parcel, number> = sequence(map('kilos'), sum());

// Plain, generic and async parts.
const boxed = sequence(
  (text: string) => text.length,
  <T>(value: T) => ({ value }),
  (box) => box.value,
);
expectType<Transformer<string, number>>(boxed);
expectType<number[]>(['a'].map(boxed));
expectType<Promise<string>>(
  sequence(
    async (text: string) => text.length,
    (size) => size.toFixed(),
  )('a'),
);
expectType<number>(
  sequence(
    (text: string) => JSON.parse(text),
    (body: { size: number }) => body.size,
  )('{}'),
);
expectType<string[]>(sequence((text: string) => text.split(','), take(2), toArray())('a,b'));
declare const audited: Many<Parcel, string>;
expectType<string>(pipe(audited, getPrimary, (parcel) => parcel.code));
declare const cached: (code: string) => number | Promise<number>;
expectType<string | Promise<string>>(pipe('a', cached, (size) => size.toFixed()));
// The input itself is not awaited.
expectType<boolean>(pipe(Promise.resolve(1), (pending) => pending.then.length > 0));
expectType<Promise<number>>(
  pipe(
    belt,
    async function* (all) {
      for await (const one of all) yield one.kilos;
    },
    sum(),
  ),
);

// Nesting, and annotated parts among unannotated ones.
expectType<string[]>(
  pipe(
    parcels,
    map(
      sequence(
        (parcel) => parcel.kilos,
        (kilos) => kilos.toFixed(),
      ),
    ),
    toArray(),
  ),
);
expectType<string[]>(
  pipe(
    parcels,
    (all) => all,
    sequence(
      map((parcel) => parcel.code),
      toArray(),
    ),
  ),
);
expectType<number[]>(
  pipe(
    [parcels],
    map((day) => pipe(day, map('kilos'), sum())),
    toArray(),
  ),
);
expectType<number[]>(pipe([parcels], map(weigh), toArray()));
expectType<Promise<number>>(
  pipe(
    belt,
    (all) => all,
    map(toLabel),
    chunk(2),
    toArray(),
    (all) => all.length,
  ),
);
expectType<number>(
  sequence(
    (size: number) => size + 1,
    (size) => `${size}`,
    (text: string) => [text],
    map('length'),
    sum(),
  )(1),
);

// Sixteen parts.
const long = sequence(
  map((parcel: Parcel) => parcel.kilos),
  map((kilos) => kilos.toFixed(1)),
  map((text) => text.length),
  map((kilos) => kilos.toFixed(2)),
  map((text) => text.length),
  map((kilos) => kilos.toFixed(3)),
  map((text) => text.length),
  map((kilos) => kilos.toFixed(4)),
  map((text) => text.length),
  map((kilos) => kilos.toFixed(5)),
  map((text) => text.length),
  map((kilos) => kilos.toFixed(6)),
  map((text) => text.length),
  map((kilos) => kilos.toFixed(7)),
  map((text) => text.length),
  toArray(),
);
expectType<number[]>(long(parcels));
expectType<Promise<number[]>>(long(belt));
expectType<Promise<number>>(
  pipe(
    0,
    async (size) => size.toFixed(1),
    (text) => text.length,
    async (size) => size.toFixed(2),
    (text) => text.length,
    async (size) => size.toFixed(3),
    (text) => text.length,
    async (size) => size.toFixed(4),
    (text) => text.length,
    async (size) => size.toFixed(5),
    (text) => text.length,
    async (size) => size.toFixed(6),
    (text) => text.length,
    async (size) => size.toFixed(7),
    (text) => text.length,
    async (size) => size.toFixed(8),
    (text) => text.length,
  ),
);

// Contexts add up.
export const bill = sequence(
  filter((parcel: Parcel, ctx: { free: number }) => parcel.kilos > ctx.free),
  map(toPrice),
  sum(),
);
expectType<number>(bill(parcels, { free: 1, rate: 2 }));
expectType<Promise<number>>(bill(belt, { free: 1, rate: 2 }));
// error: Expected 2 arguments
bill(parcels);
// error: Property 'rate' is missing
bill(parcels, { free: 1 });
// error: and need no context
pipe(parcels, map(toPrice));

expectType<typeof bill>(lazy(() => bill));
expectType<number[][]>(
  pipe(
    parcels,
    lazy(() => loads),
    toArray(),
  ),
);

void pipeline(Readable.from(parcels), loads, new Writable());
void pipeline(belt, loads, async (all) => {
  for await (const load of all) expectType<number[]>(load);
});

// A sequence of pairs is a pair.
declare const digits: Pair<string, number>;
declare const instant: Pair<number, Date>;
declare const zoned: Pair<number, Date, { zone: string }>;
declare const sealed: AsyncPair<string, string>;
declare const level: Pair<number, 1 | 2>;
export const stamp = sequence(digits, instant);
expectType<Pair<string, Date>>(stamp);
expectType<Pair<string, Date, { zone: string }>>(sequence(digits, zoned));
expectType<AsyncPair<string, Date>>(sequence(sealed, digits, instant));
const commas = codec(
  (text: string) => text.split(','),
  (list: string[]) => list.join(),
);
expectType<number[]>(sequence(commas, each(digits)).forward('1'));
createPair<{ at: string }, { at: Date }>()(({ field }) => [field('at', 'at', stamp)]);
createPair<{ at: string }, { at: Date }>()(({ field }) => [field('at', 'at', sequence(digits, instant))]);
// error: Property 'reverse' does not exist
sequence(digits, (size) => size + 1).reverse;
// On the way back, `instant` gives any number, and `level` takes only two.
// error: Property 'reverse' does not exist
sequence(level, instant).reverse;

// As the third argument of a field.
createConverter<
  { all: Parcel[]; note: string },
  { a: number; b: number; c: string[]; d: Iterable<Parcel>; e: number; f: number }
>()(({ field }) => [
  field('a', 'all', weigh),
  field('b', 'all', sum('kilos')),
  field(
    'c',
    'all',
    sequence(
      filter('insured'),
      map((parcel) => parcel.code),
      toArray(),
    ),
  ),
  field('d', 'all', take(2)),
  field(
    'e',
    'note',
    sequence(
      (note) => note.trim(),
      (note) => note.length,
    ),
  ),
  field('f', 'note', boxed),
]);
// error: the rule for 'a' is async
createConverter<{ all: typeof belt }, { a: number }>()(({ field }) => [field('a', 'all', weigh)]);
// error: the value for 'a' has the wrong type
createConverter<{ all: Parcel[] }, { a: string }>()(({ field }) => [field('a', 'all', weigh)]);

// A misfit is reported at its own argument.
sequence(
  (text: string) => text.length,
  (size) => size + 1,
  // error: each part must take what the one before it gives
  (text: string) => text,
);
sequence(
  map(toLabel),
  // error: each part must take what the one before it gives
  map((size: number) => size),
  toArray(),
);
pipe(
  belt,
  map('code'),
  // error: each part must take what the one before it gives
  sum(),
);
// error: each part must take what the one before it gives
sequence(toLabel, chunk(2));
// The source may be async, which this part cannot read.
// error: each part must take what the one before it gives
sequence(map(toLabel), (all: Iterable<{ text: string }>) => [...all]);
// error: No overload matches
loads([1]);
// error: a sequence needs at least one part
sequence();
