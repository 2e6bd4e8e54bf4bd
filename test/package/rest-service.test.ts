import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'drizzle-orm';
import ts from 'typescript';
import { afterEach, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { createApp } from '../../examples/rest-service/create-app.js';
import { type Database, openDatabase } from '../../examples/rest-service/database.js';
import { root } from './support/manifest.js';

const ADMIN = { authorization: 'Bearer token' };

let db: Database;
let app: ReturnType<typeof createApp>;
let queries: string[];

beforeEach(async () => {
  queries = [];
  db = await openDatabase((query) => queries.push(query));
  app = createApp(db, 'token');
});

/** Gives the reply, and the SQL that was run for it. */
async function send(method, path, body?, headers?) {
  const start = queries.length;
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  const response = await app.request(path, { method, body: text, headers });
  const isJson = response.headers.get('content-type')?.includes('json');
  return {
    status: response.status,
    body: await (isJson ? response.json() : response.text()),
    sql: queries.slice(start),
  };
}

const get = (path, query = {}, headers?) =>
  send('GET', `${path}?${new URLSearchParams(query)}`, undefined, headers);
const writesIn = (reply) => reply.sql.filter((query) => /^(insert|update|delete)/.test(query));
const pathsIn = ({ body }) => body.issues.map(({ path }) => path);

/** Reads the database behind the service's back, and so leaves no query in the log. */
async function inspect(query) {
  const rows = await db.all(sql.raw(query));
  queries.pop();
  return rows;
}

afterEach(() => {
  const reads = queries.filter((query) => /^select|returning/.test(query));
  const selected = reads.map((query) => query.replace(/^insert.* returning/, ''));
  expect(selected.join('\n')).not.toMatch(/passwordHash/);
  // Drizzle writes `select *` only inside a relation's subquery, whose columns it then names.
  expect(selected.filter((query) => /^(select)? \*/.test(query))).toEqual([]);
});

const first = {
  name: 'North',
  email: 'north@example.com',
  address: { city: 'Oslo', zip: '0150' },
  budget: '12.50',
  preferences: { language: 'nb', newsletter: true },
};
const second = {
  name: 'West',
  email: 'west@example.com',
  address: { city: 'Bergen', zip: '5003' },
  budget: '9.00',
  preferences: { language: 'en', newsletter: false },
};

async function addCustomers() {
  await send('POST', '/customers', { ...first, password: 'long enough' });
  await send('POST', '/customers', second);
}

describe('customers', () => {
  beforeEach(addCustomers);

  test('POST stores the columns, and GET gives the document back', async () => {
    const columns = 'login, addrCity, budgetCents, prefs, passwordHash';
    expect(await inspect(`select ${columns} from customers where id = 1`)).toEqual([
      [
        'north@example.com',
        'Oslo',
        1250,
        '{"lang":"nb","wantsNews":true}',
        expect.stringMatching(/^\w{32}:\w{64}$/),
      ],
    ]);
    expect((await get('/customers/1')).body).toEqual({
      ...first,
      id: 1,
      created_at: expect.stringMatching(/Z$/),
    });
  });

  test('a list selects, filters and sorts by the stored names', async () => {
    const reply = await get('/customers', {
      fields: 'email,address.city',
      sort: '-budget',
      filter: '{"budget":"12.50"}',
    });
    expect(reply.body).toEqual([{ email: 'north@example.com', address: { city: 'Oslo' } }]);
    expect(reply.sql).toEqual([
      'select "login", "addrCity" from "customers" "customers" where "customers"."budgetCents" = ? order by "customers"."budgetCents" desc, "customers"."id" asc limit ?',
    ]);
  });

  test.each([
    [{ sort: 'budget' }, [2, 1]],
    [{ sort: 'preferences.language' }, [2, 1]],
    [{ filter: '{"preferences.newsletter":true}' }, [1]],
    [{ filter: '{"budget":null}' }, []],
    [{ filter: '{"created_at":"2001-01-01T00:00:00Z"}' }, []],
    [{ page: '2' }, []],
  ])('the query %j finds %j', async (query, ids) => {
    const { body } = await get('/customers', { ...query, fields: 'id' });
    expect(body).toEqual(ids.map((id) => ({ id })));
  });

  test.each([
    { sort: 'risk_score' },
    { sort: 'password' },
    { sort: 'addrCity' },
    { fields: 'passwordHash' },
    { fields: '' },
    { filter: '{"email":{"like":"%"}}' },
    { filter: '{"budget":"1.005"}' },
    { filter: '[' },
    { page: '0' },
  ])('the query %j is refused before any SQL', async (query) => {
    const reply = await get('/customers', query);
    expect([reply.status, reply.sql]).toEqual([400, []]);
    expect(reply.body.error).not.toMatch(/login|budgetCents|riskScore/);
  });

  test('only an admin sees the risk score, and sorts by it', async () => {
    await inspect('update customers set riskScore = 7 where id = 2');
    const query = { sort: '-risk_score', fields: 'id,risk_score' };
    expect((await get('/admin/customers', query, ADMIN)).body).toEqual([
      { id: 2, risk_score: 7 },
      { id: 1, risk_score: 0 },
    ]);
    expect((await get('/admin/customers', query)).status).toBe(401);
    expect((await get('/customers')).sql.join()).not.toContain('riskScore');
  });

  test('PATCH writes only what changes, and keeps the unknown keys of the JSON column', async () => {
    await inspect(`update customers set prefs = json_set(prefs, '$.beta', 1)`);
    const reply = await send('PATCH', '/customers/1', {
      name: 'North',
      address: { city: 'Tromsø' },
      preferences: { language: 'se' },
    });
    expect(writesIn(reply)).toEqual([
      'update "customers" set "addrCity" = ?, "prefs" = ? where "customers"."id" = ?',
    ]);
    expect(reply.body).toMatchObject({ address: { city: 'Tromsø', zip: '0150' }, budget: '12.50' });
    expect((await inspect('select prefs from customers'))[0][0]).toBe(
      '{"lang":"se","wantsNews":true,"beta":1}',
    );
  });

  test('PATCH clears with null, sets a password, and writes nothing for the same values', async () => {
    expect(writesIn(await send('PATCH', '/customers/1', first))).toEqual([]);
    const reply = await send('PATCH', '/customers/1', { budget: null, password: 'another one' });
    expect(writesIn(reply)).toEqual([
      'update "customers" set "budgetCents" = ?, "passwordHash" = ? where "customers"."id" = ?',
    ]);
    expect(reply.body.budget).toBe(null);
  });

  test.each([
    [{ name: null, address: { zip: '' } }, [['name'], ['address', 'zip']]],
    [{ name: 'New', budget: '1.005' }, [['budget']]],
    [{ risk_score: 0 }, [[]]],
    [[], [[]]],
  ])('the body %j is refused at its paths, and writes nothing', async (body, paths) => {
    const reply = await send('PATCH', '/customers/1', body);
    expect([reply.status, pathsIn(reply), writesIn(reply)]).toEqual([422, paths, []]);
  });

  test("a unique violation has the client's name", async () => {
    const conflict = { status: 409, body: { error: 'already in use', field: 'email' } };
    expect(await send('POST', '/customers', first)).toMatchObject(conflict);
    expect(await send('PATCH', '/customers/2', { email: first.email })).toMatchObject(conflict);
  });

  test('version 1 reads, sorts and writes the same rows in its own names', async () => {
    const { address, ...rest } = first;
    expect((await get('/v1/customers/1')).body).toEqual({ id: 1, ...rest, ...address });
    expect((await get('/v1/customers', { sort: 'city', fields: 'city' })).body).toEqual([
      { city: 'Bergen' },
      { city: 'Oslo' },
    ]);
    await send('PATCH', '/v1/customers/1', { city: 'Bodø' });
    expect((await get('/customers/1')).body.address).toEqual({ city: 'Bodø', zip: '0150' });
    expect((await get('/v1/customers', { sort: 'address.city' })).status).toBe(400);
  });

  test('other faults have their own status', async () => {
    expect((await send('POST', '/customers', '{')).status).toBe(400);
    expect((await get('/customers/9')).status).toBe(404);
    expect((await send('PATCH', '/customers/9', {})).status).toBe(404);
    expect((await send('POST', '/customers', { name: 'x'.repeat(70_000) })).status).toBe(413);
  });
});

describe('orders', () => {
  const pen = { sku: 'pen', quantity: 2, unit_price: '1.25' };
  const ink = { sku: 'ink', quantity: 1, unit_price: '4.00' };
  const order = { reference: 'A-1', customer_id: 1, lines: [pen, ink] };

  beforeEach(async () => {
    await addCustomers();
    await send('POST', '/orders', order);
    await send('POST', '/orders', {
      ...order,
      reference: 'A-2',
      status: 'paid',
      customer_id: null,
    });
  });

  test('an order has its lines, its total, and a customer or null', async () => {
    const { body } = await get('/orders');
    expect(body[0]).toEqual({
      ...order,
      id: 1,
      status: 'open',
      customer: { id: 1, name: 'North' },
      total: '6.50',
    });
    expect(body[1].customer).toBe(null);
  });

  test('fields select through the relations, and an enum filters by its code', async () => {
    const reply = await get('/orders', {
      fields: 'customer.name,lines.quantity',
      filter: '{"status":"open"}',
    });
    expect(reply.body).toEqual([
      { customer: { name: 'North' }, lines: [{ quantity: 2 }, { quantity: 1 }] },
    ]);
    expect(reply.sql[0].match(/json_array\([^)]+\)/g)).toEqual([
      'json_array("name")',
      'json_array("qty")',
    ]);
    expect((await get('/orders', { fields: 'status' })).sql).toEqual([
      'select "state" from "orders" "orders" order by "orders"."id" asc limit ?',
    ]);
  });

  test.each([{ sort: 'total' }, { sort: 'customer.name' }, { filter: '{"status":"O"}' }])(
    'the query %j is refused',
    async (query) => {
      expect((await get('/orders', query)).status).toBe(400);
    },
  );

  test('a matched line keeps its price and its shelf, and the list gives the order', async () => {
    await inspect(`update lines set shelf = 'B7' where sku = 'ink'`);
    const pad = { sku: 'pad', quantity: 1, unit_price: '2.00' };
    const reply = await send('PATCH', '/orders/1', { lines: [{ sku: 'ink', quantity: 3 }, pad] });
    expect(reply.body.total).toBe('14.00');
    expect(writesIn(reply).join()).not.toContain('update "orders"');
    expect(
      await inspect('select sku, qty, shelf from lines where orderId = 1 order by position'),
    ).toEqual([
      ['ink', 3, 'B7'],
      ['pad', 1, null],
    ]);
  });

  test('the relation can be changed and cleared, and leaves the lines alone', async () => {
    const reply = await send('PATCH', '/orders/1', { customer_id: 2, reference: 'A-1' });
    expect(writesIn(reply)).toEqual([
      'update "orders" set "customerId" = ? where "orders"."id" = ?',
    ]);
    expect(reply.body.customer).toEqual({ id: 2, name: 'West' });
    expect((await send('PATCH', '/orders/1', { customer_id: null })).body.customer).toBe(null);
    expect((await send('PATCH', '/orders/1', { customer_id: 9 })).status).toBe(422);
  });

  test('the reference is unique, and never changes', async () => {
    expect((await send('POST', '/orders', order)).body.field).toBe('reference');
    expect(pathsIn(await send('PATCH', '/orders/1', { reference: 'B' }))).toEqual([['reference']]);
  });
});

test('the service starts, and answers on loopback', async () => {
  const server = spawn(process.execPath, ['--import', 'tsx', 'examples/rest-service/main.ts'], {
    cwd: root,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void server.kill());
  const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  expect(`${line}`).toMatch(/^Listening on http:\/\/127\.0\.0\.1:\d+\n$/);
  const url = `${line}`.trim().split(' ').at(-1);
  const response = await fetch(`${url}/customers`, { method: 'POST', body: JSON.stringify(first) });
  expect([response.status, response.headers.get('location')]).toEqual([201, '/customers/1']);
});

test('the service has no any, no cast and no non-null assertion', () => {
  const folder = join(root, 'examples/rest-service');
  const { AnyKeyword, AsExpression, NonNullExpression, TypeAssertionExpression } = ts.SyntaxKind;
  const escapes = [AnyKeyword, AsExpression, NonNullExpression, TypeAssertionExpression];
  const hasEscape = (node) => escapes.includes(node.kind) || ts.forEachChild(node, hasEscape);
  const parse = (text) => ts.createSourceFile('file.ts', text, ts.ScriptTarget.Latest);

  expect(hasEscape(parse('f(value as string)'))).toBe(true);
  expect(
    readdirSync(folder).filter((name) =>
      hasEscape(parse(readFileSync(join(folder, name), 'utf8'))),
    ),
  ).toEqual([]);
});
