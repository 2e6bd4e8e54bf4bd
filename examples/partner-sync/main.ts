import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createFetchPage } from './fetch-page.js';
import { servePartnerApi } from './partner-api.js';
import { openStore } from './store.js';
import { syncOrders } from './sync-orders.js';

const { values: flags } = parseArgs({
  options: {
    database: { type: 'string', default: join(tmpdir(), 'partner-sync.db') },
    orders: { type: 'string', default: '30000' },
    'bad-every': { type: 'string', default: '250' },
    'per-second': { type: 'string', default: '20' },
  },
});

const interrupt = new AbortController();
const { signal } = interrupt;
process.once('SIGINT', () => interrupt.abort());

const api = await servePartnerApi({
  orderCount: Number(flags.orders),
  badEvery: Number(flags['bad-every']),
});
const store = openStore(flags.database);
console.log(`Copying the orders after ${store.readCheckpoint()} into ${flags.database}`);
try {
  const { orders, batches, cents } = await syncOrders({
    fetchPage: createFetchPage(api.url, Number(flags['per-second']), signal),
    store,
    signal,
    showProgress: (lastId) => console.log(`Saved up to order ${lastId}`),
  });
  console.log(`Done: ${orders} orders in ${batches} batches, worth ${(cents / 100).toFixed(2)}`);
} catch (error) {
  console.error(signal.aborted ? 'Interrupted.' : String(error));
  console.error(`The next run goes on after order ${store.readCheckpoint()}.`);
  process.exitCode = signal.aborted ? 130 : 1;
} finally {
  console.log(`Dead letters: ${store.countDeadLetters()}`);
  store.close();
  api.close();
}
