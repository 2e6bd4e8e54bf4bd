import { eq } from 'drizzle-orm';
import { type Context, Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { fieldsOf, projectionOf } from 'mapwright/query';
import type { Converter, Result } from 'mapwright/strict';
import { readViolation } from './database.js';
import { readSearch } from './read-search.js';
import { acceptBody, acceptQuery, refuse } from './refuse.js';
import type { Search, Store } from './stores.js';

type Outcome<Value> = Result<Value> | Promise<Result<Value>>;

/** One version of a resource, for one kind of client. */
export interface Api<Row, Draft> {
  view: Converter<Row, object>;
  create: { safe(body: unknown): Outcome<Draft> };
  update: { safe(stored: Draft, body: unknown): Outcome<Partial<Draft>> };
}

const readJson = (c: Context): Promise<unknown> =>
  c.req.json().catch(() => refuse(400, 'the body is not JSON'));

const theOne = <Row>([row]: Row[]): Row => row ?? refuse(404, 'there is no such record');

export function serveResource<Row, Draft>(
  store: Store<Row, Draft>,
  { view, create, update }: NoInfer<Api<Row, Draft>>,
): Hono {
  const fields = fieldsOf(view);
  const project = projectionOf(view);

  /** Reads `?fields=` at once, so that a wrong one is refused before anything is written. */
  function present(c: Context) {
    const { select, convert } = acceptQuery(() => project(c.req.query('fields')?.split(',')));
    const list = async (search: Search) => (await store.find(select, search)).map(convert);
    const one = async (id: number) => theOne(await list({ where: eq(store.table.id, id) }));
    return { list, one };
  }

  const app = new Hono();

  app.get('/', async (c) => {
    const search = acceptQuery(() => readSearch(c.req.query(), fields, store.table));
    return c.json(await present(c).list(search));
  });

  app.get('/:id{[0-9]+}', async (c) => c.json(await present(c).one(Number(c.req.param('id')))));

  app.post('/', async (c) => {
    const { one } = present(c);
    const draft = acceptBody(await create.safe(await readJson(c)));
    const { id } = theOne(await store.insert(draft));
    return c.json(await one(id), 201, { Location: `${c.req.path}/${id}` });
  });

  app.patch('/:id{[0-9]+}', async (c) => {
    const { one } = present(c);
    const id = Number(c.req.param('id'));
    const body = await readJson(c);
    const stored = theOne(await store.load(id));
    await store.save(id, acceptBody(await update.safe(stored, body)));
    return c.json(await one(id));
  });

  app.onError((error, c) => {
    if (error instanceof HTTPException) return error.getResponse();
    const { kind, column } = readViolation(error);
    if (column) return c.json({ error: 'already in use', field: fields.targetOf(column) }, 409);
    if (kind) return c.json({ error: 'a related record does not exist' }, 422);
    throw error;
  });

  return app;
}
