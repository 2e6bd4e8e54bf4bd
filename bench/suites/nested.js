import { configure } from 'mapwright';
import {
  apiOrder,
  defineToOrder,
  toBuyerByHand,
  toLineByHand,
  toOrderByHand,
} from '../fixtures/order.js';
import { loadAutoMapper, loadClassTransformer, loadValibot, loadZod } from '../fixtures/peers.js';

/** Zod and Valibot spell these schemas alike, so `library` is either. */
function orderSchema({ object, array, string, number }, transform) {
  const buyer = object({ customer_id: number(), display_name: string(), email_address: string() });
  const line = object({
    sku: string(),
    product_name: string(),
    qty: number(),
    unit_cents: number(),
  });
  const order = object({
    order_id: string(),
    status: string(),
    placed_at: string(),
    customer: transform(buyer, toBuyerByHand),
    line_items: array(transform(line, toLineByHand)),
  });
  return transform(order, (from) => ({
    id: from.order_id,
    status: from.status,
    placedAt: from.placed_at,
    buyer: from.customer,
    lines: from.line_items,
  }));
}

async function zod(options) {
  const { z, prepare } = await loadZod(options);
  const schema = prepare(orderSchema(z, (source, convert) => source.transform(convert)));
  return (input) => schema.parse(input);
}

async function valibot() {
  const v = await loadValibot();
  const schema = orderSchema(v, (source, convert) => v.pipe(source, v.transform(convert)));
  return (input) => v.parse(schema, input);
}

async function autoMapper() {
  const { define, mapFrom, mapWith } = await loadAutoMapper();
  define('Buyer', {
    id: mapFrom((from) => from.customer_id),
    name: mapFrom((from) => from.display_name),
    email: mapFrom((from) => from.email_address),
  });
  define('Line', {
    sku: mapFrom((from) => from.sku),
    name: mapFrom((from) => from.product_name),
    quantity: mapFrom((from) => from.qty),
    price: mapFrom((from) => from.unit_cents / 100),
  });
  return define('Order', {
    id: mapFrom((from) => from.order_id),
    status: mapFrom((from) => from.status),
    placedAt: mapFrom((from) => from.placed_at),
    buyer: mapWith('Buyer', 'ApiBuyer', (from) => from.customer),
    lines: mapWith('Line', 'ApiLine', (from) => from.line_items),
  });
}

async function classTransformer() {
  const { define, to, Expose, Transform, Type } = await loadClassTransformer();
  const Buyer = define({
    id: [Expose({ name: 'customer_id' })],
    name: [Expose({ name: 'display_name' })],
    email: [Expose({ name: 'email_address' })],
  });
  const Line = define({
    sku: [Expose()],
    name: [Expose({ name: 'product_name' })],
    quantity: [Expose({ name: 'qty' })],
    price: [Expose({ name: 'unit_cents' }), Transform(({ value }) => value / 100)],
  });
  return to(
    define({
      id: [Expose({ name: 'order_id' })],
      status: [Expose()],
      placedAt: [Expose({ name: 'placed_at' })],
      buyer: [Expose({ name: 'customer' }), Type(() => Buyer)],
      lines: [Expose({ name: 'line_items' }), Type(() => Line)],
    }),
  );
}

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'An order with a nested buyer and ten lines',
    isCharted: true,
    note: 'Zod and Valibot also validate each field.',
    input: (index) => apiOrder(index),
    inputCount: 500,
    contenders: {
      'hand-written': () => toOrderByHand,
      Mapwright: defineToOrder,
      'Mapwright, .safe': () => ({ run: defineToOrder().safe, output: (result) => result.value }),
      'Mapwright, interpreter': () => {
        configure({ codegen: false });
        return defineToOrder();
      },
      Zod: () => zod(),
      'Zod, compiled': () => zod({ compiled: true }),
      Valibot: valibot,
      AutoMapper: autoMapper,
      'class-transformer': classTransformer,
    },
    targets: {
      Mapwright: { against: 'hand-written', atMost: 1.5 },
      'Mapwright, .safe': { against: 'hand-written', atMost: 1.5 },
    },
  },
];
