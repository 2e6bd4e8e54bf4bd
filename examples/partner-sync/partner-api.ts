// Stands in for a partner's API, with the faults of a real one.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface PartnerData {
  readonly orderCount: number;
  /** Every order whose id is a multiple of this is bad. */
  readonly badEvery: number;
}

const PAGE_SIZE = 300;
const REFUSE_EVERY = 10;

/** The partner has deleted these, so one of its pages is empty. */
const isDeleted = (id: number): boolean => id > 600 && id <= 900;

const FAULTS = [{ total: '12,50', placed_at: 'yesterday' }, { account: 'GONE' }, { total: null }];

function createOrder(id: number, { badEvery }: PartnerData): object {
  const order = {
    id,
    account: `A${id % 40}`,
    total: `${id % 200}.50`,
    placed_at: new Date(Date.UTC(2026, 0, 1, 0, id)).toISOString(),
  };
  return id % badEvery === 0 ? { ...order, ...FAULTS[(id / badEvery) % FAULTS.length] } : order;
}

function createPage(after: number, data: PartnerData): object {
  const last = Math.min(after + PAGE_SIZE, data.orderCount);
  const ids = Array.from({ length: last - after }, (_, at) => after + at + 1);
  return {
    orders: ids.filter((id) => !isDeleted(id)).map((id) => createOrder(id, data)),
    next: last < data.orderCount ? last : null,
  };
}

/** Serves `GET /orders?after=ID` on loopback. */
export async function servePartnerApi(data: PartnerData): Promise<{ url: string; close(): void }> {
  let requestCount = 0;
  const server = createServer((request, response) => {
    if (++requestCount % REFUSE_EVERY === 0) {
      response.writeHead(429).end();
      return;
    }
    const after = Number(new URLSearchParams(request.url?.split('?')[1]).get('after'));
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify(createPage(after, data)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, close: () => server.close() };
}
