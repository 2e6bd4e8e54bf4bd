import {
  average,
  type Converter,
  type ConverterError,
  convertAll,
  count,
  createConverter,
  each,
  every,
  find,
  groupBy,
  keyBy,
  maxBy,
  minBy,
  optional,
  partition,
  pipe,
  reduce,
  some,
  sortBy,
  sum,
  toArray,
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
declare const toLabel: Converter<Parcel, { text: string }>;

expectType<Promise<Parcel[]>>(pipe(belt, toArray()));
expectType<number>(pipe(parcels, count()));
expectType<number>(sum()([1]));
expectType<Promise<number>>(
  pipe(
    belt,
    sum((parcel) => parcel.kilos),
  ),
);
expectType<number | undefined>(pipe(parcels, average('kilos')));
expectType<Parcel | undefined>(pipe(parcels, minBy('code')));
expectType<Promise<Parcel | undefined>>(
  pipe(
    belt,
    maxBy((parcel) => new Date(parcel.code)),
  ),
);
expectType<Parcel[]>(pipe(parcels, sortBy('kilos', 'desc')));
expectType<boolean>(pipe(parcels, some('insured')));
expectType<Promise<boolean>>(
  pipe(
    belt,
    every((parcel, _ctx, index) => parcel.kilos > index),
  ),
);
expectType<Map<'in' | 'out', Scan[]>>(pipe(scans, groupBy('kind')));
expectType<Map<string | undefined, Parcel>>(
  pipe(
    parcels,
    keyBy((parcel) => parcel.to?.city),
  ),
);

expectType<Arrival | undefined>(pipe(scans, find(isArrival)));
expectType<number | undefined>(pipe(scans, find(isMatching({ kind: 'in' })))?.dock);
const [arrivals, departures] = pipe(scans, partition(isArrival));
expectType<Arrival[]>(arrivals);
expectType<{ kind: 'out'; van: string }[]>(departures);
expectType<Parcel[]>(pipe(parcels, partition('insured'))[1]);

expectType<number>(
  pipe(
    parcels,
    reduce((total, parcel) => total + parcel.kilos, 0),
  ),
);
expectType<Promise<string[]>>(
  pipe(
    belt,
    reduce((all, parcel) => [...all, parcel.code], [] as string[]),
  ),
);
export const cost = reduce((total, parcel: Parcel, ctx: { rate: number }) => total + parcel.kilos * ctx.rate, 0);
expectType<number>(cost(parcels, { rate: 2 }));

expectType<{ values: { text: string }[]; errors: ConverterError[] }>(pipe(parcels, convertAll(toLabel)));

// A wrapped reducer reads sync sources.
expectType<number[]>(each(sum())([[1]]));
expectType<number | undefined>(optional(sum())([1]));
createConverter<{ days: number[][]; late?: number[] }, { totals: number[]; late: number | undefined }>()(
  ({ field }) => [field('totals', 'days', each(sum())), field('late', 'late', optional(sum()))],
);
declare const readings: AsyncIterable<number>;
// error: Property '[Symbol.iterator]' is missing
each(sum())([readings]);

// error: the value at 'code' has the wrong type
pipe(parcels, sum('code'));
// error: the value at 'to?.city' has the wrong type
pipe(parcels, sortBy('to?.city'));
pipe(
  parcels,
  // error: is not assignable to type 'Ordered'
  minBy((parcel) => parcel.tags),
);
// error: '"down"' is not assignable
pipe(parcels, sortBy('kilos', 'down'));
// error: the source has no 'cod'
pipe(parcels, groupBy('cod'));
pipe(
  parcels,
  // error: Type 'string' is not assignable to type 'number'
  reduce((_total, parcel) => parcel.code, 0),
);
pipe(
  parcels,
  // error: use mapAsync
  reduce(async (total) => total, 0),
);
pipe(
  parcels,
  // error: use mapAsync
  sum(async (parcel) => parcel.kilos),
);
pipe(
  parcels,
  // error: use mapAsync
  sortBy(async (parcel) => parcel.kilos),
);
pipe(
  parcels,
  // error: use mapAsync
  find(async (parcel) => parcel.kilos),
);
pipe(
  parcels,
  // error: use mapAsync
  groupBy(async (parcel) => parcel.kilos),
);
pipe(
  parcels,
  // error: use mapAsync
  partition(async (parcel) => parcel.kilos),
);
pipe(
  parcels,
  // error: use mapAsync
  convertAll(async (parcel) => parcel.kilos),
);
