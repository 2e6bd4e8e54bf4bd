import {
  type Converter,
  check,
  codec,
  createAsyncConverter,
  createConverter,
  createPair,
  each,
  optional,
  orElse,
  record,
} from 'mapwright';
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
move<Prices, Texts>()(({ copy }) => [
  // error: is async
  copy(
    'v',
    record(async (n) => fix(n)),
  ),
]);

// Without an interface, an inline step is typed by its place as in any other helper.
type Cell = { kind: 'n'; value: number } | { kind: 's'; value: string };
const values = <Value, Slot>() => move<Record<string, Value>, Record<string, Slot>>();
values<number, number>()(({ copy }) => [copy('v', record(check((n) => n > 0, 'must be positive')))]);
values<'a' | 'b' | null, 'a' | 'b'>()(({ copy }) => [copy('v', record(orElse('a')))]);
values<number[] | null, number[]>()(({ copy }) => [copy('v', record(orElse([])))]);
values<number, Cell>()(({ copy }) => [
  copy(
    'v',
    record((value: number) => ({ kind: 'n', value })),
  ),
]);
values<number, [number, number]>()(({ copy }) => [
  copy(
    'v',
    record((n: number) => [n, n]),
  ),
]);
values<number, Set<string>>()(({ copy }) => [
  copy(
    'v',
    record(() => new Set()),
  ),
]);
values<number, Date>()(({ copy }) => [
  copy(
    'v',
    record(
      codec(
        (n) => new Date(n),
        (date) => date.getTime(),
      ),
    ),
  ),
]);
createAsyncConverter<{ v: Record<string, number> }, { v: Record<string, Cell> }>()(({ copy }) => [
  copy(
    'v',
    record(async (value: number) => ({ kind: 'n', value })),
  ),
]);
move<Prices, Levels>()(({ copy }) => [
  copy(
    'v',
    record(() => 'hi'),
  ),
]);
move<Prices, Prices>()(({ copy }) => [copy('v', record(check((n) => n > 0, 'must be positive')))]);
export const textsOf = <T>(step: (value: T) => string) =>
  createConverter<{ v: Record<string, T> }, { v: Record<string, string> }>()(({ copy }) => [copy('v', record(step))]);
