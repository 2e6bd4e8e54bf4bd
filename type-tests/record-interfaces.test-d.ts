import { type Converter, createAsyncConverter, createConverter, createPair, each, optional, record } from 'mapwright';
import { numberText } from 'mapwright/codecs';

const move = <Value, Slot>() => createConverter<{ v: Value }, { v: Slot }>();
interface Prices {
  eur: number;
  usd: number;
}
interface Texts {
  eur: string;
  usd: string;
}
interface Some {
  eur?: number;
  usd?: number;
}
interface SomeTexts {
  eur?: string;
  usd?: string;
}
declare const fix: (n: number) => string;
move<Prices, Record<string, string>>()(({ copy }) => [
  copy(
    'v',
    record((n) => n.toFixed()),
  ),
]);
move<Record<'eur' | 'usd', number>, Texts>()(({ copy }) => [
  copy(
    'v',
    record((n) => n.toFixed()),
  ),
]);
move<Prices, Texts>()(({ field }) => [
  field(
    'v',
    'v',
    record((n) => n.toFixed()),
  ),
]);
move<Prices, Texts>()(({ copy }) => [copy('v', record(fix))]);
move<Some, SomeTexts>()(({ copy }) => [copy('v', record(fix))]);
move<Record<string, number>, SomeTexts>()(({ copy }) => [copy('v', record(fix))]);
move<Prices, Record<'eur' | 'usd', string>>()(({ copy }) => [copy('v', record(fix))]);
move<Prices[], Texts[]>()(({ copy }) => [copy('v', each(record(fix)))]);
move<Prices | undefined, Texts | undefined>()(({ copy }) => [copy('v', optional(record((n) => n.toFixed())))]);
move<Prices, Texts>()(({ copy }) => [
  copy(
    'v',
    record((n, _ctx, key) => key + n),
  ),
]);
interface Levels {
  eur: 'hi' | 'lo';
  usd: 'hi' | 'lo';
}
move<Prices, Levels>()(({ copy }) => [
  copy(
    'v',
    record((n) => (n > 1 ? 'hi' : 'lo')),
  ),
]);
createAsyncConverter<{ v: Prices }, { v: Texts }>()(({ copy }) => [
  copy(
    'v',
    record(async (n) => n.toFixed(), { concurrency: 2 }),
  ),
]);
createPair<{ v: Texts }, { v: Prices }>()(({ copy }) => [copy('v', record(numberText))]);
createPair<{ v: Record<'eur' | 'usd', string> }, { v: Prices }>()(({ field }) => [field('v', 'v', record(numberText))]);
createPair<{ v: Texts[] }, { v: Prices[] }>()(({ field }) => [field('v', 'v', each(record(numberText)))]);
export const toTexts: Converter<Prices, Texts> = record(fix);

interface One {
  eur: string;
}
// error: 'v.usd' would leak
move<Prices, One>()(({ copy }) => [copy('v', record(fix))]);
// error: the value for 'v' has the wrong type
move<Some, Texts>()(({ copy }) => [copy('v', record(fix))]);
// error: the value for 'v' has the wrong type
move<Record<string, number>, Texts>()(({ copy }) => [copy('v', record(fix))]);
// error: does not accept its source
move<Texts, Texts>()(({ copy }) => [copy('v', record(fix))]);
// error: is async
move<Prices, Texts>()(({ copy }) => [
  copy(
    'v',
    record(async (n) => fix(n)),
  ),
]);
