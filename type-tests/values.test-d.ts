import { type Converter, check, createConverter, each, nullable, optional, record, withDefault } from 'mapwright';
import { expectType } from 'tsd';

type From = { n: number; text: string; name?: string; nick: string | null; tags: string[]; qty?: number };
const named = createConverter<From, { name: string }>();

// error: the value for 'name' has the wrong type
const wrong = named(({ field }) => [field('name', 'n')]);
expectType<Converter<From, { name: string }>>(wrong);
// error: the value for 'name' has the wrong type
named(({ field }) => [field('name', (from) => from.n)]);
// error: the value for 'name' has the wrong type
named(({ field }) => [field('name', 'text', (text) => text.length)]);
// error: the value for 'name' has the wrong type
named(({ obj }) => [obj((from) => ({ name: from.n }))]);
// error: the value for 'n' has the wrong type
createConverter<From, { n: string }>()(({ copy }) => [copy('n')]);
// error: the value for 'name' has the wrong type
named(({ field }) => [field('name', 'nick')]);
// error: 'name' may be undefined, but the target requires it
named(({ copy }) => [copy('name')]);
// error: 'name' may be undefined, but the target requires it
named(({ field }) => [field('name', 'name')]);
// error: 'name' may be undefined, but the target requires it
named(({ field }) => [field('name', (from) => from.name)]);
// error: 'name' may be undefined, but the target requires it
named(({ field }) => [field('name', 'name', optional(String))]);
// error: the step for 'name' does not accept its source
named(({ field }) => [field('name', 'n', (text: string) => text)]);
// error: the step for 'name' does not accept its source
named(({ field }) => [field('name', 'name', (text: string) => text)]);
// error: defaults has 'nmae'
named(({ field }) => [field('name', 'text')], { defaults: { name: '', nmae: '' } });

named(({ copy }) => [copy('name')], { defaults: { name: '' } });
named(({ copy }) => [copy('name')], { requiredFields: ['name'] });
named(({ field }) => [field('name', 'name', withDefault('none'))]);
named(({ field }) => [field('name', 'n', String)]);
named(({ field }) => [field('name', ['text', 'n'], (text, n) => text.repeat(n))]);

type Plan = 'free' | 'paid';
declare const same: <T>(value: T) => T;
declare const first: <T>(list: readonly T[]) => T;
type Rich = From & { plan?: Plan; prices: Record<string, number>; grid: number[][]; list?: string[] };
const inferred = <To>() => createConverter<Rich, To>();

inferred<{ plan: Plan }>()(({ field }) => [field('plan', 'plan', withDefault('free'))]);
// error: the value for 'plan' has the wrong type
inferred<{ plan: Plan }>()(({ field }) => [field('plan', 'plan', withDefault('gold'))]);
inferred<{ plan: Plan }>()(({ field }) => [field('plan', () => 'free')]);
inferred<{ plan: Plan }>()(({ field }) => [field('plan', 'n', (n) => (n ? 'paid' : 'free'))]);
inferred<{ plan: Plan }>()(({ obj }) => [obj(() => ({ plan: 'free' }))]);
inferred<{ plan: Plan }>()(({ copy }) => [copy('plan')], { defaults: { plan: 'free' } });
inferred<{ a: { plan: Plan } }>()(({ field }) => [field('a', () => ({ plan: 'free' }))]);
inferred<{ a: [number, string] }>()(({ field }) => [field('a', (from) => [from.n, from.text])]);
inferred<{ a: string[] }>()(({ field }) => [field('a', 'list', withDefault([]))]);
inferred<{ a: string }>()(({ field }) => [field('a', 'text', same)]);
inferred<{ a: string }>()(({ field }) => [field('a', 'tags', first)]);
inferred<{ a: string[] }>()(({ field }) => [field('a', 'tags', each(same))]);
// error: 'a'
inferred<{ a: number }>()(({ field }) => [field('a', 'text', same)]);

type Helped = {
  sizes: number[];
  plans: Plan[];
  rows: { plan: Plan; at: number }[];
  qty?: number;
  nick: number | null;
  prices: Record<string, string>;
  grid: string[][];
  list?: number[];
  n: number;
};
// biome-ignore format: one rule to a line
inferred<Helped>()(({ field }) => [
  field('sizes', 'tags', each((tag) => tag.length)),
  field('plans', 'tags', each((tag) => (tag ? 'paid' : 'free'))),
  field('rows', 'tags', each((_tag, _ctx, at) => ({ plan: 'free' as const, at }))),
  field('qty', 'qty', optional(check((qty) => qty > 0, 'must be positive'))),
  field('nick', 'nick', nullable((nick) => nick.length)),
  field('prices', 'prices', record((price, _ctx, key) => key + price.toFixed())),
  field('grid', 'grid', each(each((cell) => cell.toFixed()))),
  field('list', 'list', optional(each((item) => item.length))),
  field('n', 'n', check((n) => n > 0, 'must be positive')),
]);

expectType<number[]>(each((tag: string) => tag.length)(['a']));
expectType<number | undefined>(optional((tag: string) => tag.length)(undefined));
expectType<string>(withDefault('free')(undefined));
