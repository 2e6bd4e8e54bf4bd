import { createAsyncConverter, createConverter, each } from 'mapwright';
import { expectType } from 'tsd';

type From = { id: number; ids: number[] };
type To = { name?: string; names?: string[] };
declare const from: From;
declare const find: (id: number) => Promise<string>;
const sync = createConverter<From, To>();

// error: the rule for 'name' is async, but the converter is synchronous
sync(({ field }) => [field('name', 'id', find)]);
// error: the rule for 'name' is async
sync(({ field }) => [field('name', async () => '')]);
// error: the rule for 'names' is async
sync(({ field }) => [field('names', 'ids', each(find))]);
// error: an obj rule is async
sync(({ obj }) => [obj(async () => ({ name: '' }))]);
// error: a pre hook is async
sync(({ pre }) => [pre(async () => {})]);
// error: a post hook is async
sync(({ post }) => [post(async () => {})]);
// error: an add rule is async
sync(({ add }) => [add(async () => [1])]);
// error: the test of a when is async
sync(({ when }) => [when(async () => true, [])]);
// error: the rule for 'name' is async
sync(({ field, when }) => [when(() => true, [field('name', 'id', find)])]);

const define = createAsyncConverter<From, To>();
const awaited = define(({ field }) => [field('name', 'id', find), field('names', 'ids', each(find))]);
expectType<Promise<To>>(awaited(from));
// this entry only: strict asks for the optional fields too
// biome-ignore format: one rule to a line
define(({ field }) => [field('names', 'ids', each(async (id) => id.toFixed()))]);
// error: the value for 'name' has the wrong type
define(({ field }) => [field('name', async () => 1)]);
// error: the rule for 'to' is async
createConverter<{ from: From }, { to: To }>()(({ field }) => [field('to', 'from', awaited)]);
