import pRetry, { AbortError } from 'p-retry';
import pThrottle from 'p-throttle';
import { z } from 'zod';

/** Only the ids are checked here. A fault in the rest of an order must not cost the whole page. */
const pageSchema = z.object({
  orders: z.array(z.looseObject({ id: z.int() })),
  next: z.int().nullable(),
});

export type FetchPage = (after: number) => Promise<z.infer<typeof pageSchema>>;

/** Keeps to the partner's rate limit, and tries again when the partner is busy or down. */
export function createFetchPage(url: string, perSecond: number, signal: AbortSignal): FetchPage {
  const throttle = pThrottle({ limit: perSecond, interval: 1000, signal });
  const request = throttle(async (after: number): Promise<unknown> => {
    const response = await fetch(`${url}/orders?after=${after}`, { signal });
    if (response.ok) return response.json();
    await response.body?.cancel();
    const error = new Error(`The partner answered ${response.status}.`);
    throw response.status === 429 || response.status >= 500 ? error : new AbortError(error);
  });
  return async (after) =>
    pageSchema.parse(await pRetry(() => request(after), { minTimeout: 20, signal }));
}
