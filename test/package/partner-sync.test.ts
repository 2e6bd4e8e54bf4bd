import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { openStore } from '../../examples/partner-sync/store.js';
import { syncOrders } from '../../examples/partner-sync/sync-orders.js';
import { root } from './support/manifest.js';

const ORDER_COUNT = 6000;
const servedIds = Array.from({ length: ORDER_COUNT }, (_, at) => at + 1).filter(
  (id) => id <= 600 || id > 900,
);
const goodIds = servedIds.filter((id) => id % 250 !== 0);
const badIds = servedIds.filter((id) => id % 250 === 0);

function createDatabaseFile() {
  const folder = mkdtempSync(join(tmpdir(), 'partner-sync-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'orders.db');
}

/** Runs the example. `signal` is sent once it has saved its first batch. */
async function runExample(file, flags, signal?) {
  const script = ['--import', 'tsx', 'examples/partner-sync/main.ts'];
  const args = [...script, '--database', file, '--orders', `${ORDER_COUNT}`, ...flags];
  const child = spawn(process.execPath, args, { cwd: root });
  let output = '';
  function listen(text) {
    output += text;
    if (signal && !child.killed && output.includes('Saved')) child.kill(signal);
  }
  child.stdout.on('data', listen);
  child.stderr.on('data', listen);
  const [code] = await once(child, 'close');
  return { code, output };
}

function select(file, sql) {
  const database = new Database(file);
  const rows = database.prepare(sql).all();
  database.close();
  return rows;
}

test.each([
  ['SIGINT', 130],
  ['SIGKILL', null],
])('after %s, a second run leaves each record there exactly once', async (signal, code) => {
  const file = createDatabaseFile();
  // At this rate the whole job would take ten seconds.
  expect(await runExample(file, ['--per-second', '2'], signal)).toMatchObject({ code });
  const savedAtFirst = select(file, 'SELECT id FROM orders').length;
  expect(savedAtFirst).toSatisfy((count) => count > 0 && count < goodIds.length);

  const second = await runExample(file, ['--per-second', '1000']);
  const rest = goodIds.slice(savedAtFirst);
  const worth = rest.reduce((total, id) => total + (id % 200) + 0.5, 0).toFixed(2);
  expect(second.code).toBe(0);
  expect(second.output).toMatch(
    new RegExp(`Done: ${rest.length} orders in \\d+ batches, worth ${worth}`),
  );
  expect(select(file, 'SELECT id, accountId, revision FROM orders ORDER BY id')).toEqual(
    goodIds.map((id) => ({ id, accountId: (id % 40) + 1, revision: 1 })),
  );

  const letters = select(file, 'SELECT id, reason FROM deadLetters ORDER BY id');
  const reasonOf = (id) => letters.find((letter) => letter.id === id).reason;
  expect(letters.map(({ id }) => id)).toEqual(badIds);
  expect(reasonOf(250)).toBe('account: is no account of ours');
  expect(reasonOf(1500)).toMatch(/^total: .*\nplaced_at: /);
});

test('it gives up past 1% of bad records', async () => {
  const file = createDatabaseFile();
  const { code, output } = await runExample(file, ['--bad-every', '50']);
  expect(code).toBe(1);
  expect(output).toContain('Over 1% of orders are bad');
  expect(select(file, 'SELECT id FROM orders').length).toBeLessThan(1000);
});

/** Runs the job on one page of good orders, and notes each lookup. */
function syncOnePage(lookUp) {
  const store = openStore(':memory:');
  onTestFinished(() => store.close());
  const orders = goodIds.slice(0, 300).map((id) => ({
    id,
    account: 'A1',
    total: '1.00',
    placed_at: '2026-01-01T00:00:00Z',
  }));
  const syncing = syncOrders({
    fetchPage: async () => ({ orders, next: null }),
    store: { ...store, findAccountIds: (codes) => lookUp(codes, store) },
    signal: new AbortController().signal,
    showProgress() {},
  });
  return { store, syncing };
}

test('accounts are looked up in batches', async () => {
  const sizes = [];
  const { syncing } = syncOnePage((codes, store) => {
    sizes.push(codes.length);
    return store.findAccountIds(codes);
  });
  expect(await syncing).toEqual({ batches: 1, orders: 300, cents: 30_000 });
  expect(sizes.length).toBeLessThan(10);
});

test('an outage of the database stops the job, and makes no dead letter', async () => {
  const outage = new Error('connection lost');
  const { store, syncing } = syncOnePage(() => Promise.reject(outage));
  await expect(syncing).rejects.toBe(outage);
  expect([store.countDeadLetters(), store.readCheckpoint()]).toEqual([0, 0]);
});
