import { createConverter, createPair, each, nullable, optional, type Pair } from 'mapwright';
import {
  asList,
  coalesce,
  extractNumber,
  fixed,
  fixedWidth,
  isEmpty,
  localeNumber,
  lookup,
  minorUnits,
  nullIf,
  round,
  transpose,
  withHeader,
} from 'mapwright/values';
import { expectType } from 'tsd';

interface Series {
  day: string[];
  heat: readonly number[];
}
type Source = {
  price: number;
  maybe?: number;
  text: string;
  nick: string | null;
  size: 'S' | 'L' | 'N/A';
  tags?: string | string[];
  series: Series;
  ids: number[];
  names: string[];
  grid: string[][];
  owner: { id: number; pin: string } | '';
};
declare const source: Source;
declare const frozen: readonly string[] | string;

expectType<number>(round()(1));
expectType<string>(fixed({ digits: 2 })(1));
expectType<Pair<string, number>>(localeNumber('de-DE'));
expectType<Pair<string, number>>(minorUnits(2));
expectType<number | undefined>(extractNumber(''));
expectType<string | null>(nullIf('')(source.text));
expectType<string | number>(coalesce(source.maybe, source.nick, source.text));
expectType<string | number | null>(coalesce(source.maybe, source.nick));
expectType<string[]>(asList(source.tags));
expectType<readonly string[]>(asList(frozen));
expectType<1 | 2>(lookup({ a: 1, b: 2 })('a'));
expectType<1 | undefined>(lookup({ a: 1 }, undefined)(null));
expectType<[number, string][]>(transpose([source.ids, source.names]));
expectType<string[][]>(transpose(source.grid));
expectType<{ day: string; heat: number }[]>(transpose(source.series));
expectType<Record<string, string>[]>(withHeader(source.grid));
expectType<{ id: string }>(fixedWidth({ id: { start: 0, length: 1 } })(''));
if (!isEmpty(source.nick)) expectType<string>(source.nick);

type Target = {
  price: number;
  maybe?: string;
  prices: number[];
  found?: number;
  label: string;
  blank: boolean;
  size: 'S' | 'L' | null;
  nick: string | null;
  rank: 1 | 2 | null;
  roles: string[];
  tags: string[];
  days: { day: string; heat: number }[];
  pairs: [number, string][];
  records: Record<string, string>[];
};
createConverter<Source, Target>()(({ field }) => [
  field('price', 'price', round({ digits: 2 })),
  field('maybe', 'maybe', optional(fixed())),
  field('prices', 'ids', each(round())),
  field('found', 'text', extractNumber),
  field('label', ['nick', 'text'], coalesce),
  field('blank', 'nick', isEmpty),
  field('size', 'size', nullIf('N/A')),
  field('nick', 'nick', nullIf('')),
  field('rank', 'nick', nullable(lookup({ a: 1, b: 2 }))),
  field('roles', 'text', lookup({ admin: ['read', 'write'] }, [])),
  field('tags', 'tags', asList),
  // this entry only: strict knows that a dictionary may lack a key
  field('days', 'series', transpose),
  field('pairs', ['ids', 'names'], (...lists) => transpose(lists)),
  field('records', 'grid', withHeader),
]);

createPair<{ sum: string; line: string }, { cents: number; row: { id: string } }>()(({ field }) => [
  field('cents', 'sum', minorUnits(2)),
  field('row', 'line', fixedWidth({ id: { start: 0, length: 4 } })),
]);

const to = <Value>() => createConverter<Source, { out: Value }>();
// error: the step for 'out' does not accept its source
to<number>()(({ field }) => [field('out', 'text', round())]);
// error: the value for 'out' has the wrong type
to<number[]>()(({ field }) => [field('out', 'tags', asList)]);
// error: the value for 'out' has the wrong type
to<string>()(({ field }) => [field('out', 'text', nullIf(''))]);
// error: the value for 'out' has the wrong type
to<number | string>()(({ field }) => [field('out', ['maybe', 'nick'], coalesce)]);
// error: the value for 'out' has the wrong type
to<'S' | 'L' | null>()(({ field }) => [field('out', 'size', nullIf(source.text))]);
// error: the value for 'out' has the wrong type
to<string | undefined>()(({ field }) => [field('out', 'nick', coalesce)]);
// error: 'out.pin' would leak
to<{ id: number } | null>()(({ field }) => [field('out', 'owner', nullIf(''))]);
// error: the step for 'out'
to<unknown[]>()(({ field }) => [field('out', ['ids', 'names'], transpose)]);
// error: goes one way only
createPair<{ a: number }, { a: number }>()(({ field }) => [field('a', 'a', round())]);
// error: is not assignable to type
round({ mode: 'nearest' });
// error: is not assignable to type '"standard"'
localeNumber('en', { notation: 'compact' });
