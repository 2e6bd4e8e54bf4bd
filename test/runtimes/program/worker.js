import './watch-compiler.js';
import { convertOrders, postDocuments } from './orders.js';
import { attempts } from './watch-compiler.js';

const atStartUp = { ...attempts };

export default {
  async fetch() {
    const results = { orders: convertOrders(), posted: await postDocuments() };
    return Response.json({ results, atStartUp, attempts });
  },
};
