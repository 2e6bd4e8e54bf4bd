import './watch-compiler.js';
import { convertFiles } from './files.js';
import { convertOrders, postDocuments } from './orders.js';
import { attempts } from './watch-compiler.js';

const results = {
  orders: convertOrders(),
  posted: await postDocuments(),
  files: await convertFiles(),
};
console.log(JSON.stringify({ results, attempts }));
