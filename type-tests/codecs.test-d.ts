import { codec, createConverter, createPair, type Pair } from 'mapwright';
import {
  base64,
  delimited,
  integerText,
  isoDateTime,
  jsonText,
  mapOf,
  nullAsUndefined,
  setOf,
  urlText,
} from 'mapwright/codecs';
import { expectType } from 'tsd';

expectType<Date>(isoDateTime(''));
expectType<string>(isoDateTime.reverse(new Date()));
expectType<unknown>(jsonText(''));
expectType<Uint8Array>(base64(''));
expectType<URL>(urlText(''));
expectType<Pair<string, string[]>>(delimited(','));
expectType<Set<Date>>(setOf(isoDateTime)([]));
expectType<string[]>(setOf<string>().reverse(new Set()));
expectType<Map<string, number>>(mapOf(integerText)({}));
expectType<number | undefined>(nullAsUndefined(integerText)(null));
expectType<string | null>(nullAsUndefined(integerText).reverse(undefined));

// error: 'number' is not assignable to parameter of type 'string'
isoDateTime(0);
// error: No overload matches this call
setOf((text: string) => text.length);

const scaled = codec(
  (value: number, ctx: { scale: number }) => value * ctx.scale,
  (value: number, ctx: { scale: number }) => value / ctx.scale,
);
expectType<Set<number>>(setOf(scaled)([1], { scale: 2 }));
// error: Expected 2 arguments
setOf(scaled)([1]);

type Wire = { at: string; ids: string[]; note: string | null; age: string | null };
type Domain = { at: Date; ids: Set<number>; note?: string; age?: number };

createPair<Wire, Domain>()(({ field }) => [
  field('at', 'at', isoDateTime),
  field('ids', 'ids', setOf(integerText)),
  field('note', 'note', nullAsUndefined()),
  field('age', 'age', nullAsUndefined(integerText)),
]);

createPair<{ tags: string[]; stock: Record<string, number> }, { tags: Set<string>; stock: Map<string, number> }>()(
  ({ field }) => [field('tags', 'tags', setOf()), field('stock', 'stock', mapOf())],
);

createConverter<Wire, Pick<Domain, 'at' | 'note'>>()(({ field }) => [
  field('at', 'at', isoDateTime),
  field('note', 'note', nullAsUndefined()),
]);

// error: 'at'
createConverter<Wire, { at: number }>()(({ field }) => [field('at', 'at', isoDateTime)]);
