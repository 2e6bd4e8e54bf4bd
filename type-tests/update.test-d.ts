import * as root from 'mapwright';
import {
  type AsyncUpdate,
  type Changes,
  codec,
  createAsyncPair,
  createConverter,
  createPair,
  createUnion,
  each,
  nullAsUndefined,
  optional,
  type Result,
  type Update,
  updateOf,
} from 'mapwright/strict';
import { expectAssignable, expectError, expectType } from 'tsd';
import { z } from 'zod';

type ApiLine = { id?: number; qty: number; total?: number };
type Line = { id?: number; count: number };
type Api = { id: number; town: string; note: string | null; lines: ApiLine[]; password?: string; etag: string };
type Row = { id: number; city: string; note?: string; lines: Line[]; hash?: string };

const line = createPair<ApiLine, Line>()(({ copy, field, reverse }) => [
  copy('id'),
  field('count', 'qty'),
  reverse.field('total', 'count'),
]);
const pair = createPair<Api, Row>()(({ copy, field, forward, reverse }) => [
  copy('id'),
  field('city', 'town'),
  copy('note', nullAsUndefined()),
  copy('lines', each(line)),
  forward.field(
    'hash',
    'password',
    optional((text) => `#${text}`),
  ),
  reverse.skip('password'),
  reverse.field('etag', [], () => ''),
]);

// A schema may require a write-only key, and lack a read-only one or one in `except`.
const input = z.object({
  town: z.string(),
  note: z.string().nullable().default(null),
  lines: z.array(z.object({ id: z.number().optional(), qty: z.number() })),
  password: z.string(),
});

declare const row: Row;
declare const body: unknown;

export const update = updateOf(pair, { input, except: ['id'], match: { lines: 'id' } });
type Changed = { city?: string; note?: string | undefined; lines?: Line[]; hash?: string | undefined };

expectType<Changed>(update(row, body));
expectType<Result<Changed>>(update.safe(row, body));
expectType<Changed>(root.updateOf(pair, { input, except: ['id'] })(row, body));
expectAssignable<Row>({ ...row, ...update(row, body) });
expectAssignable<Update<Row>>(updateOf(pair, { input }));
update({ id: 1, city: '', lines: [], secret: 1 }, body);
expectError(update({ id: 1 }, body));

// Without a schema, the body must have its type.
updateOf(pair)(row, { town: 'Oslo' });
expectError(updateOf(pair)(row, body));
expectError(updateOf(pair)(row, { town: 1 }));

// error: the wire type does not fit the input validator's input
updateOf(pair, { input: input.extend({ note: z.string() }) });
// error: the wire type does not fit the input validator's input
updateOf(pair, { input: input.extend({ zip: z.string() }) });
// error: the input validator's output does not fit the wire type
updateOf(pair, { input: input.extend({ town: z.string().transform(Number) }) });
const partialLines = z.array(z.object({ qty: z.number().optional() }));
// error: the input validator's output does not fit the wire type
updateOf(pair, { input: input.extend({ lines: partialLines }) });

expectError(updateOf(pair, { input, except: ['town'] }));
expectError(updateOf(pair, { input, match: { lines: 'count' } }));
// error: the wire has no list of objects at 'town'
updateOf(pair, { input, match: { town: 'id' } });
expectError(updateOf(createConverter<Line, Line>()(({ copy }) => [copy('id', 'count')])));

// A context, which either direction may need.
const scaled = codec(
  (value: number, ctx: { scale: number }) => value * ctx.scale,
  (value: number, ctx: { scale: number }) => value / ctx.scale,
);
const sized = createPair<{ n: number }, { n: number }, { scale: number }>()(({ copy }) => [copy('n', scaled)]);
updateOf(sized)({ n: 1 }, {}, { scale: 2 });
expectError(updateOf(sized)({ n: 1 }, {}));
expectError(updateOf(sized).safe({ n: 1 }, {}, { scale: '2' }));

const later = createAsyncPair<{ n: number }, { n: number }>()(({ copy }) => [copy('n')]);
export const updateLater = updateOf(later, { input: z.object({ n: z.number() }) });
expectAssignable<AsyncUpdate<{ n: number }>>(updateLater);
expectType<Promise<{ n?: number }>>(updateLater({ n: 1 }, body));

// Nothing is dropped under `'ignore'`, and an instance gives data alone.
class User {
  name = '';
  greet() {}
}
const user = createPair<{ name: string }, User>()(({ copy }) => [copy('name')], {
  forward: { into: () => new User(), errorHandling: 'ignore' },
});
expectType<{ name?: string }>(updateOf(user)(new User(), {}));

// A key of one member of a union may lose its value.
type Pay = { kind: 'card'; last4: string } | { kind: 'cash' };
const pay = createUnion<Pay, Pay>()(
  ['kind', 'kind'],
  [
    ['card', 'card', createPair<{ last4: string }, { last4: string }>()(({ copy }) => [copy('last4')])],
    ['cash', 'cash', createPair<object, object>()(() => [])],
  ],
);
expectType<{ kind?: 'card' | 'cash'; last4?: string | undefined }>(updateOf(pay)({ kind: 'cash' }, {}));
expectAssignable<Changes<Pay>>({ kind: 'cash', last4: undefined });

// A recursive wire type.
type Tree = { name: string; below: Tree[] };
const treeSchema: z.ZodType<Tree, Tree> = z.lazy(() => z.object({ name: z.string(), below: z.array(treeSchema) }));
const tree = createPair<Tree, Tree>()(({ copy }) => [copy('name', 'below')]);
export const updateTree = updateOf(tree, { input: treeSchema, match: { below: 'name', 'below.below': 'name' } });
