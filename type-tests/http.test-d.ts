import { createAsyncConverter, createConverter, createPair, filter, map, sequence, sum } from 'mapwright';
import { createHandler } from 'mapwright/http';
import { expectType } from 'tsd';

type Row = { n: number };
type Item = { id: number };

const plain = createConverter<Row, Item>()(({ field }) => [field('id', 'n')]);
const later = createAsyncConverter<Row, Item>()(({ field }) => [field('id', 'n')]);
const pair = createPair<Row, Item>()(({ field }) => [field('id', 'n')]);
const steps = sequence(
  filter((row: Row) => row.n > 0),
  map((row) => row.n),
  sum(),
);
const scaled = createConverter<Row, Item, { scale: number }>()(({ field }) => [
  field('id', (row, ctx) => row.n * ctx.scale),
]);
const owned = (row: Row, ctx: { tenant: string }) => ({ ...row, tenant: ctx.tenant });

expectType<(request: Request) => Promise<Response>>(createHandler({ converters: { plain, later, pair, steps } }));
createHandler({ converters: {}, execute: { functions: { 'value * 2': (value: number) => value * 2 } } });
createHandler({ converters: { plain }, apiKey: process.env.KEY, context: { unused: true } });

// The context must suit every converter.
createHandler({ converters: { plain, steps, scaled, owned }, context: { scale: 2, tenant: 'acme' } });
createHandler({ converters: { owned }, context: async (request) => ({ tenant: request.url }) });
// error: context
createHandler({ converters: { plain, scaled } });
// error: tenant
createHandler({ converters: { scaled, owned }, context: { scale: 2 } });
// error: tenant
createHandler({ converters: { owned }, context: () => ({ scale: 2 }) });

// error: not assignable
createHandler({ converters: { plain, version: 1 } });
// error: bodySize
createHandler({ converters: { plain }, limits: { bodysize: 1 } });
