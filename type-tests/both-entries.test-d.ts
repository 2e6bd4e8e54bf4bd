// Programs on which `mapwright` and `mapwright/strict` agree.
import * as root from 'mapwright';
import * as strict from 'mapwright/strict';
import { type Converter, each } from 'mapwright/strict';
import { expectType } from 'tsd';

type Row = { n: number; text: string; flag: boolean };
declare const row: Row;

// An array is no target.
// error: rules build an object: use a function
root.createConverter<Row, [number, number]>()(({ field }) => [field('0', 'n'), field('1', 'n')]);
// error: rules build an object: use a function
strict.createConverter<Row, number[]>()(() => []);

// The rules for a union set one of its members.
type Cell = { kind: 'n'; value: number } | { kind: 's'; value: string };
const rootCell = root.createConverter<Row, Cell>();
const strictCell = strict.createConverter<Row, Cell>();
// error: the value for 'value' does not fit the member
rootCell(({ field }) => [field('kind', () => 'n'), field('value', 'text')]);
// error: the value for 'value' does not fit the member
strictCell(({ field }) => [field('kind', () => 'n'), field('value', 'text')]);
// error: the value for 'value' does not fit the member
rootCell(({ obj }) => [obj((from) => ({ kind: 'n', value: from.text }))]);
// error: the value for 'value' does not fit the member
rootCell(({ field }) => [field('value', 'text')], { defaults: { kind: 'n' } });
// error: the value for 'value' does not fit the member
rootCell(({ field, when }) => [
  when(
    (from) => from.flag,
    [field('kind', () => 'n'), field('value', 'n')],
    [field('kind', () => 's'), field('value', 'n')],
  ),
]);
// error: the value for 'cell.value' does not fit the member
root.createConverter<Row, { cell: Cell }>()(({ field }) => [
  field('cell.kind', () => 'n'),
  field('cell.value', 'text'),
]);
strictCell(({ field }) => [field('kind', () => 'n'), field('value', 'n')]);
strictCell(({ obj }) => [obj((from) => (from.flag ? { kind: 'n', value: 1 } : { kind: 's', value: '' }))]);

type Shape = { id: number } & ({ kind: 'circle'; radius: number } | { kind: 'label'; text: string; bold?: boolean });
const rootShape = root.createConverter<Row, Shape>();
const strictShape = strict.createConverter<Row, Shape>();
rootShape(({ field }) => [field('id', 'n'), field('kind', () => 'circle'), field('radius', 'n')]);
strictShape(({ field }) => [field('id', 'n'), field('kind', () => 'circle'), field('radius', 'n')]);
strictShape(({ copy, field, skip, when }) => [
  field('id', 'n'),
  when(
    (from) => from.flag,
    [field('kind', () => 'circle'), field('radius', 'n')],
    [field('kind', () => 'label'), copy('text'), skip('bold')],
  ),
]);
// error: no rule sets the target field 'radius'
rootShape(({ field }) => [field('id', 'n'), field('kind', () => 'circle')]);
// error: 'text' does not fit the member
rootShape(({ copy, field }) => [field('id', 'n'), field('kind', () => 'circle'), field('radius', 'n'), copy('text')]);
// error: no rule sets the optional target field 'bold'
strictShape(({ copy, field }) => [field('id', 'n'), field('kind', () => 'label'), copy('text')]);

// An async converter awaits what a function gives.
type Later = { n: Promise<number> };
// error: the value for 'n' is awaited
root.createAsyncConverter<Row, Later>()(({ field }) => [field('n', async (from) => from.n)]);
// error: the value for 'n' is awaited
strict.createAsyncConverter<Row, Later>()(({ field }) => [field('n', 'n', (n) => Promise.resolve(n))]);
strict.createAsyncConverter<Row, Later>()(({ obj }) => [obj((from) => ({ n: Promise.resolve(from.n) }))]);
strict.createConverter<Row, Later>()(({ field }) => [field('n', async (from) => from.n)]);
strict.createAsyncConverter<Later, Later>()(({ copy }) => [copy('n')]);

// A parent may be text or null besides an object.
type Params = { address: null | '' | { city: string } };
root.createConverter<Row, Params>()(({ field }) => [field('address.city', 'text')]);
strict.createConverter<Row, Params>()(({ field }) => [field('address.city', 'text')]);

type Queried = { addr: { __typename?: 'Address'; city: string } };
root.createConverter<Queried, { addr: { city: string } }>()(({ copy }) => [copy('addr')]);
strict.createConverter<Queried, { addr: { city: string } }>()(({ copy }) => [copy('addr')]);

// `requiredFields` refuses a null at run time.
const rootId = root.createConverter<{ id: string | null }, { id: string }>();
const strictId = strict.createConverter<{ id?: string | null }, { id: string }>();
rootId(({ copy }) => [copy('id')], { requiredFields: ['id'] });
strictId(({ copy }) => [copy('id')], { requiredFields: ['id'] });
strictId(({ field }) => [field('id', 'id', (id) => id?.trim() ?? null)], { requiredFields: ['id'] });
// error: as it may be null
rootId(({ copy }) => [copy('id')], { defaults: { id: '' } });
declare const someIds: 'id'[];
// error: as it may be null
rootId(({ copy }) => [copy('id')], { requiredFields: someIds });

type Tagged = { tags: { kind: 'tag'; v: string }[] };
root.createConverter<{ tags: string[] }, Tagged>()(({ field }) => [
  field(
    'tags',
    'tags',
    each((v) => ({ kind: 'tag', v })),
  ),
]);
strict.createConverter<{ tags: string[] }, Tagged>()(({ field }) => [
  field(
    'tags',
    'tags',
    each((v) => ({ kind: 'tag', v })),
  ),
]);
strict.createConverter<{ tags?: Record<string, string[]> }, { tags?: Record<string, Tagged['tags']> }>()(
  ({ field }) => [field('tags', 'tags', strict.optional(strict.record(each((v) => ({ kind: 'tag', v })))))],
);
strict.createAsyncConverter<{ tags: string[] }, Tagged>()(({ field }) => [
  field(
    'tags',
    'tags',
    each(async (v) => ({ kind: 'tag', v })),
  ),
]);
strict.createConverter<{ tag: string | null }, { tag?: { kind: 'tag' } }>()(({ field }) => [
  field(
    'tag',
    'tag',
    strict.nullAsUndefined((_tag) => ({ kind: 'tag' })),
  ),
]);

// With no context, callbacks get `undefined`. The option `context` gives them an object.
const localised = strict.createConverter<Row, { text: string }, { locale?: string }>();
expectType<{ text: string }>(localised(({ field }) => [field('text', 'text', (text) => text.trim())])(row));
localised(({ field }) => [field('text', (_from, ctx) => ctx.locale ?? 'en')], { context: {} })(row);
localised(({ field }) => [field('text', (_from, ctx?: { locale?: string }) => ctx?.locale ?? 'en')])(row);
// error: Expected 2 arguments
localised(({ field }) => [field('text', (_from, ctx) => ctx.locale ?? 'en')])(row);
root
  .createPair<Row, Row, { locale?: string }>()(({ copy }) => [copy('n', 'text', 'flag')])
  .reverse(row);

// Converters and shared lists cross between the entries.
const rootRow = root.createConverter<Row, { n: number }>()(({ copy }) => [copy('n')]);
const strictRow = strict.createConverter<Row, { n: number }>()(({ copy }) => [copy('n')]);
expectType<Converter<Row, { n: number }>>(strictRow);
strict.createConverter<{ a: Row }, { a: { n: number } }>()(({ field }) => [field('a', 'a', rootRow)]);
root.createConverter<{ a: Row }, { a: { n: number } }>()(({ field }) => [field('a', 'a', strictRow)]);
const rootList = ({ copy }: root.Kit<Row, { n: number }>) => [copy('n')] as const;
const strictList = ({ copy }: strict.Kit<Row, { n: number }>) => [copy('n')] as const;
strict.createConverter<Row, { n: number }>()((kit) => [...rootList(kit)]);
root.createConverter<Row, { n: number }>()((kit) => [...strictList(kit)]);
const rootPairList = ({ copy }: root.PairKit<{ n: number }, { n: number }>) => [copy('n')] as const;
const strictPairList = ({ copy }: strict.PairKit<{ n: number }, { n: number }>) => [copy('n')] as const;
strict.createPair<{ n: number }, { n: number }>()((kit) => [...rootPairList(kit)]);
root.createPair<{ n: number }, { n: number }>()((kit) => [...strictPairList(kit)]);

// Options may be shared, by their type or with `satisfies`.
const shared: strict.ConverterOptions<Row, { n: number }> = { name: 'toCount' };
expectType<number | undefined>(strict.createConverter<Row, { n: number }>()(({ copy }) => [copy('n')], shared)(row).n);
const filled = { defaults: { n: 0 } } satisfies strict.ConverterOptions<Row, { n: number }>;
expectType<number>(strict.createConverter<Row, { n: number }>()(() => [], filled)(row).n);

// A hook counts as taking the context, and its type is still that of a rule with no notes.
const hook = ({ pre }: root.Kit<Row, { text: string }>): root.Rule<never, never> => pre(() => {});
// error: Expected 2 arguments
localised((kit) => [kit.copy('text'), hook(kit)])(row);
// error: Expected 2 arguments
localised(({ obj }) => [obj(() => ({ text: '' }))])(row);
