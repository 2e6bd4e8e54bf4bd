import { type Converter, getPrimary, type Many, map, merge, pick, pipe, sequence, toArray } from 'mapwright';
import * as strict from 'mapwright/strict';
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

// Parts whose sources differ take a value that is all of them.
type Named = { name: string };
type Aged = { age: number };
type Placed = { city: string };
type Person = Named & Aged & Placed;
declare const toName: Converter<Named, { label: string }>;
declare const toAge: Converter<Aged, { adult: boolean }>;
declare const toPlace: (from: Placed) => { town: string };
declare const person: Person;
declare const sourceOf: <In>(step: (input: In, ctx: never) => unknown) => In;

export const toCard = merge(toName, toAge);
expectType<Named & Aged>(sourceOf(toCard));
expectType<{ label: string; adult: boolean }>(toCard(person));
expectType<{ label: string; adult: boolean; town: string }>(strict.merge(toName, toAge, toPlace)(person));
expectType<{ label: string; adult: boolean; town: string }>(merge(merge(toName, toAge), toPlace)(person));
expectType<{ label: string; adult: boolean; age: number }>(merge(toName, toAge, pick('age'))(person));
merge(toName, toAge, (from) => ({ seen: expectType<Named & Aged>(from) }));
merge(toName, (from) => ({ seen: expectType<Named>(from) }), toAge);
expectType<{ label: string; adult: boolean }[]>(pipe([person], map(merge(toName, toAge)), toArray()));
expectType<boolean>(sequence(merge(toName, toAge), (card) => card.adult)(person));
// error: Property 'age' is missing
toCard({ name: 'Ada' });
// error: each part must take what the one before it gives
pipe({ name: 'Ada' }, merge(toName, toAge));
// error: is not assignable
merge(toName, (from: { name: number; id: number }) => ({ id: from.id }));
// error: is not assignable
merge(toName, undefined);

// A source that serves every part stays as it is.
declare const toCode: Converter<{ code: string }, { id: string }>;
const coded = merge(toCode, toLabel);
expectType<Parcel>(sourceOf(coded));
export function withName<Row extends Named>(toId: (row: Row) => { id: number }, row: Row) {
  expectType<{ id: number; label: string }>(merge(toId, toName)(row));
}
