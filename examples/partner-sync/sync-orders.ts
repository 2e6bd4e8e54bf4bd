import {
  chunk,
  flatMap,
  forEach,
  mapAsync,
  paginate,
  pipe,
  sum,
  summarize,
} from 'mapwright/strict';
import type { FetchPage } from './fetch-page.js';
import { createOrderReader } from './read-order.js';
import type { Store } from './store.js';

export interface Job {
  readonly fetchPage: FetchPage;
  readonly store: Store;
  readonly signal: AbortSignal;
  readonly showProgress: (lastId: number) => void;
}

/** Copies the orders that come after the checkpoint, and gives the totals of this run. */
export function syncOrders({ fetchPage, store, signal, showProgress }: Job) {
  return pipe(
    paginate(fetchPage, { start: store.readCheckpoint(), next: (page) => page.next, signal }),
    flatMap('orders'),
    mapAsync(createOrderReader(store), {
      concurrency: 100,
      onError: async (error, _ctx, { item, index, failed }) => {
        await store.saveDeadLetter(item, error.issues);
        if (failed > Math.max(index + 1, 1000) / 100) throw new Error('Over 1% of orders are bad.');
      },
    }),
    chunk(500, { maxWait: 1000 }),
    summarize({
      batches: forEach((orders) => store.saveOrders(orders).then(showProgress)),
      orders: sum('length'),
      cents: sum((orders) => pipe(orders, sum('cents'))),
    }),
  );
}
