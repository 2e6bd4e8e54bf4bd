// Uses the docs page of the built handler in headless Chromium. SCREENSHOTS may name a folder for a picture of each test.
import { deepStrictEqual, match, ok, strictEqual } from 'node:assert';
import { once } from 'node:events';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { serve } from '@hono/node-server';
import { createConverter, createPair, each, enumMap, validated } from 'mapwright';
import { createHandler } from 'mapwright/http';
import { z } from 'zod';
import { launch } from './launch.js';

const KEY = 'key-for-the-test';
const MARKUP = '<img src=x onerror=alert(1)>';

const line = createConverter()(({ field }) => [
  field('sku', 'item_code'),
  field('quantity', 'qty'),
]);
const toOrder = createConverter()(({ field }) => [
  field('id', 'order_id'),
  field('status', 'state', enumMap()({ O: 'open', S: 'shipped' })),
  field('lines', 'items', each(line)),
]);
const items = z.array(z.object({ item_code: z.string(), qty: z.number().int().min(1) }));
const converters = {
  order: validated(toOrder, {
    input: z.object({ order_id: z.string(), state: z.enum(['O', 'S']), items }),
  }),
  user: createPair()(({ field }) => [field('id', 'user_id'), field('city', 'address.city')]),
  [MARKUP]: createConverter()(({ field }) => [field(MARKUP, 'text')]),
};

let browser;
let server;
let base;
before(async () => {
  const fetch = createHandler({ converters, apiKey: KEY, basePath: '/api' });
  server = serve({ fetch, hostname: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  base = `http://127.0.0.1:${server.address().port}/api/`;
  browser = await launch();
});
after(async () => {
  await browser?.close();
  server?.close();
});

/** Runs `use` on a new page, which must throw nothing, break no policy and ask only the handler. */
function onPage(name, use, options = {}) {
  test(name, async () => {
    const page = await browser.newPage({ viewport: { width: 1200, height: 900 }, ...options });
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'console',
      (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()),
    );
    page.on('request', (request) => request.url().startsWith(base) || faults.push(request.url()));
    await page.goto(`${base}docs`);
    await page.getByLabel('API key').fill(KEY);
    await use(page, faults);
    const { SCREENSHOTS } = process.env;
    if (SCREENSHOTS)
      await page.screenshot({
        path: join(SCREENSHOTS, `${name.replace(/\W+/g, '-')}.png`),
        fullPage: true,
      });
    await page.close();
    deepStrictEqual(faults, []);
  });
}

async function convert(page, payload) {
  if (payload !== undefined) await page.fill('#payload', payload);
  await page.getByRole('button', { name: 'Convert' }).click();
  return {
    status: await page.textContent('#status:is(.good, .bad)'),
    text: await page.textContent('#outcome'),
  };
}

const rowsOf = (page, id) =>
  page.$$eval(`${id} tbody tr`, (rows) =>
    rows.map((row) => [...row.cells].map((cell) => cell.textContent)),
  );

onPage('shows the fields and a result', async (page) => {
  deepStrictEqual((await rowsOf(page, '#input-fields')).at(-1), [
    'items.*.qty',
    'integer, required',
  ]);
  const payload = { order_id: 'A-17', state: 'S', items: [{ item_code: 'say "a,b": {}', qty: 2 }] };
  const result = { id: 'A-17', status: 'shipped', lines: [{ sku: 'say "a,b": {}', quantity: 2 }] };
  deepStrictEqual(await convert(page, JSON.stringify(payload, null, 2)), {
    status: '200 OK',
    text: JSON.stringify(result, null, 2),
  });
});

onPage('shows each fault by its paths', async (page) => {
  await page.getByRole('button', { name: 'Insert an outline' }).click();
  const outline = JSON.parse(await page.inputValue('#payload'));
  deepStrictEqual(outline, { order_id: '', state: 'O', items: [{ item_code: '', qty: 0 }] });
  match(
    (await convert(page, JSON.stringify({ ...outline, order_id: 17 }, null, 2))).status,
    /^422/,
  );
  deepStrictEqual(
    (await rowsOf(page, '#outcome')).map((row) => row.slice(0, 2)),
    [
      ['order_id', 'id'],
      ['items.0.qty', 'lines.0.quantity'],
    ],
  );
});

onPage(
  'runs a pair in reverse, and keeps every digit',
  async (page) => {
    ok(await page.isDisabled('#direction'));
    await page.selectOption('#converter', 'user');
    await page.selectOption('#direction', 'reverse');
    const { text } = await convert(page, '{"id": 9007199254740993, "city": "Oslo"}');
    strictEqual(text.replace(/\s/g, ''), '{"user_id":9007199254740993,"address":{"city":"Oslo"}}');
  },
  { colorScheme: 'dark' },
);

onPage('converts between formats', async (page) => {
  await page.selectOption('#converter', 'user');
  await page.selectOption('#direction', 'reverse');
  await page.selectOption('#content-type', 'text/csv');
  await page.selectOption('#accept', 'application/x-ndjson');
  strictEqual(
    (await convert(page, 'id,city\nu1,Oslo\n')).text,
    '{"user_id":"u1","address":{"city":"Oslo"}}\n',
  );
});

onPage(
  'tells of a wrong key and of bad syntax, on a narrow screen',
  async (page) => {
    await page.fill('#key', 'wrong');
    match((await convert(page, '{}')).status, /^401/);
    await page.fill('#key', KEY);
    match((await convert(page, '{"order_id": ')).status, /^400/);
    ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  },
  { viewport: { width: 380, height: 800 } },
);

onPage('never shows a stream that broke off as a result', async (page) => {
  await page.selectOption('#converter', 'user');
  await page.selectOption('#content-type', 'application/x-ndjson');
  const record = `${JSON.stringify({ user_id: 'u'.repeat(1000), address: { city: 'Oslo' } })}\n`;
  await convert(page, `${record.repeat(200)}{}\n`);
  strictEqual(await page.getAttribute('#status', 'class'), 'bad');
  strictEqual(await page.locator('#outcome pre').count(), 0);
});

onPage('keeps names and data as text', async (page) => {
  await page.selectOption('#converter', { label: MARKUP });
  deepStrictEqual(JSON.parse((await convert(page, JSON.stringify({ text: MARKUP }))).text), {
    [MARKUP]: MARKUP,
  });
  strictEqual((await rowsOf(page, '#output-fields'))[0][0], MARKUP);
  strictEqual(await page.locator('img').count(), 0);
});

onPage("control: the policy stops a style that is not the page's own", async (page, faults) => {
  const reported = page.waitForEvent('console');
  await page.evaluate(() => document.body.setAttribute('style', 'display: none'));
  await reported;
  ok(await page.isVisible('#form'));
  strictEqual(faults.splice(0).length, 1);
});
