import { type Converter, getPrimary, type Many, map, merge, pipe, sequence, toArray } from 'mapwright';
import { expectType } from 'tsd';

type Parcel = { code: string; kilos: number; insured: boolean; tags: string[]; to?: { city: string } };
declare const parcels: Parcel[];
declare const belt: AsyncGenerator<Parcel>;
declare const parcel: Parcel;
declare const toLabel: Converter<Parcel, { text: string }>;
declare const toPrice: Converter<Parcel, { price: number }, { rate: number }>;
declare const audited: Converter<Parcel, Many<{ text: string }, string>>;

expectType<{ text: string; size: number }>(merge(toLabel, (from) => ({ size: from.tags.length }))(parcel));
expectType<Promise<{ code: string; text: string }[]>>(
  pipe(belt, map(merge((from) => ({ code: from.code }), toLabel)), toArray()),
);
expectType<{ text: string; kilos: number }[]>(
  pipe(parcels, map(merge(toLabel, (from) => ({ kilos: from.kilos }))), toArray()),
);

// The later part wins, unless its key may be missing.
expectType<{ text: number }>(merge(toLabel, () => ({ text: 1 }))(parcel));
expectType<string | number | undefined>(merge(toLabel, (): { text?: number } => ({}))(parcel).text);
expectType<{ text: string; a: 1 } | { text: string; b: 2 }>(
  merge(toLabel, (): { a: 1 } | { b: 2 } => ({ a: 1 }))(parcel),
);
const eight = merge(
  toLabel,
  () => ({ b: 1 }),
  () => ({ c: 1 }),
  () => ({ d: 1 }),
  () => ({ b: '' }),
  () => ({ c: '' }),
  () => ({ d: '' }),
  (from) => ({ text: from.kilos }),
);
expectType<{ b: string; c: string; d: string; text: number }>(eight(parcel));

expectType<Promise<{ text: string; kilos: number }>>(merge(toLabel, async (from) => ({ kilos: from.kilos }))(parcel));

export const priced = merge(toPrice, (_from, ctx: { unit: string }) => ({ unit: ctx.unit }));
expectType<{ price: number; unit: string }>(priced(parcel, { rate: 1, unit: 'EUR' }));
// error: Property 'unit' is missing
priced(parcel, { rate: 1 });

// error: this part adds objects, which would be lost: wrap its result in getPrimary
merge(toLabel, audited);
expectType<{ text: string }>(merge(toLabel, sequence(audited, getPrimary))(parcel));
// error: a part of merge must give an object of fields
merge(toLabel, (from) => from.kilos);
// error: a part of merge must give an object of fields
merge(toLabel, (from) => from.tags);
// error: is not assignable
merge(toLabel, (text: string) => ({ text }));
