// The part of the program that needs no file system. Everything here is defined at start-up.

import { integerText } from 'mapwright/codecs';
import { createHandler } from 'mapwright/http';
import { createConverter, each, filter, map, pipe, sum, withDefault } from 'mapwright/strict';

export const toLine = createConverter()(({ copy, field }) => [
  copy('sku'),
  field('quantity', 'qty', integerText),
]);

const toOrder = createConverter()(({ copy, field }) => [
  copy('id'),
  field('plan', 'plan', withDefault('free')),
  field('city', 'shipping?.city'),
  field('lines', 'line_items', each(toLine)),
]);

const handle = createHandler({ converters: { toLine } });

export const documents = {
  csv: 'sku,qty\nÅ1,2\nB2,3\n',
  yaml: '- { sku: Å1, qty: "2" }\n- { sku: B2, qty: "3" }\n',
  xml: '<all><line><sku>Å1</sku><qty>2</qty></line><line><sku>B2</sku><qty>3</qty></line></all>',
};

export function convertOrders() {
  const order = toOrder({
    id: 7,
    shipping: { city: 'Oslo' },
    line_items: [{ sku: 'Å1', qty: '2' }],
  });
  const refused = toOrder.safe({ id: 8, line_items: [{ sku: 'B2', qty: 'many' }] });
  // A loop is generated only once it has seen many items.
  const numbers = Array.from({ length: 100_000 }, (_, index) => index);
  const total = pipe(
    numbers,
    filter((number) => number % 2 === 1),
    map((number) => number * 2),
    sum(),
  );
  return { order, refusedAt: refused.error.issues[0].path, total };
}

/** Posts each document to the handler, with no socket between. */
export async function postDocuments() {
  const types = { csv: 'text/csv', yaml: 'application/yaml', xml: 'application/xml' };
  const replies = {};
  for (const [format, body] of Object.entries(documents)) {
    const headers = { 'content-type': types[format], accept: 'application/json' };
    const request = new Request('http://127.0.0.1/v1/convert/toLine', {
      method: 'POST',
      headers,
      body,
    });
    replies[format] = await (await handle(request)).json();
  }
  return replies;
}
