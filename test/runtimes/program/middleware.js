import { convertOrders, postDocuments } from './orders.js';

export async function middleware() {
  const results = { orders: convertOrders(), posted: await postDocuments() };
  return Response.json({ results, runtime: globalThis.EdgeRuntime });
}
