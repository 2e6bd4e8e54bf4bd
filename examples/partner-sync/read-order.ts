import DataLoader from 'dataloader';
import { isoDateTime } from 'mapwright/codecs';
import { check, createAsyncConverter, sequence, validated } from 'mapwright/strict';
import { minorUnits } from 'mapwright/values';
import { z } from 'zod';
import type { Order, Store } from './store.js';

const orderSchema = z.object({
  id: z.int(),
  account: z.string(),
  total: z.string(),
  placed_at: z.string(),
});

/** Makes the converter for one of the partner's orders. Calls that overlap share one lookup. */
export function createOrderReader(store: Store): (record: unknown) => Promise<Order> {
  // A cache would grow for as long as the job runs.
  const accountIds = new DataLoader(store.findAccountIds, { cache: false });
  const toAccountId = sequence(
    (code: string) => accountIds.load(code),
    check((id: number | null): id is number => id !== null, 'is no account of ours'),
  );
  const toOrder = createAsyncConverter<z.infer<typeof orderSchema>, Order>()(
    ({ copy, field }) => [
      copy('id'),
      field('accountId', 'account', toAccountId),
      field('cents', 'total', minorUnits(2)),
      copy.snake('placedAt', isoDateTime),
    ],
    // The lookup is the only callback that can throw, and then the database is at fault.
    { rethrow: () => true },
  );
  return validated(toOrder, { input: orderSchema });
}
