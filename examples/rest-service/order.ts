import {
  createConverter,
  createPair,
  each,
  enumMap,
  nullable,
  updateOf,
  validated,
} from 'mapwright/strict';
import { minorUnits } from 'mapwright/values';
import { z } from 'zod';
import type { CustomerRow } from './customer.js';
import type { lines, orders } from './tables.js';

// The limits keep an order's total a safe integer.
const lineInput = z.strictObject({
  sku: z.string().min(1),
  quantity: z.int().min(1).max(10_000),
  unit_price: z.string().regex(/^\d{1,7}(\.\d\d?)?$/),
});

const input = z.strictObject({
  reference: z.string().min(1),
  status: z.enum(['open', 'paid', 'shipped']).default('open'),
  customer_id: z.int().nullable(),
  lines: z
    .array(lineInput)
    .min(1)
    .max(100)
    .refine(
      (items) => new Set(items.map(({ sku }) => sku)).size === items.length,
      'each sku may stand once',
    ),
});

type Body = z.infer<typeof input>;

export type Line = Pick<typeof lines.$inferSelect, 'sku' | 'qty' | 'priceCents'>;

export type OrderDraft = Omit<typeof orders.$inferSelect, 'id'> & { lines: Line[] };

export type OrderRow = OrderDraft & { id: number; customer: CustomerRow | null };

const money = minorUnits(2);

const status = enumMap<Body['status'], OrderDraft['state']>()({
  open: 'O',
  paid: 'P',
  shipped: 'S',
});

const line = createPair<z.infer<typeof lineInput>, Line>()(({ copy, field }) => [
  copy('sku'),
  field('qty', 'quantity'),
  field('priceCents', 'unit_price', money),
]);

const order = createPair<Body, OrderDraft>()(({ copy, field }) => [
  field('ref', 'reference'),
  field('state', 'status', status),
  copy.snake('customerId'),
  copy('lines', each(line)),
]);

const buyer = createConverter<CustomerRow>()(({ copy }) => [copy('id', 'name')]);

const totalOf = (items: readonly Line[]): string =>
  money.reverse(items.reduce((total, { qty, priceCents }) => total + qty * priceCents, 0));

const view = createConverter<OrderRow>()(({ include, copy, field }) => [
  copy('id'),
  include(order.reverse),
  copy('customer', nullable(buyer)),
  field('total', 'lines', totalOf),
]);

export const orderApi = {
  view,
  create: validated(order, { input }),
  update: updateOf(order, { input, except: ['ref'], match: { lines: 'sku' } }),
};
