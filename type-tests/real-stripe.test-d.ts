// Converters on the published types of Stripe: wide objects, expandable fields and emptyable parameters.
import { codec, createConverter, createPair, createUnion, each, nullAsUndefined, nullable } from 'mapwright/strict';
import type Stripe from 'stripe';
import { expectType } from 'tsd';

declare const invoice: Stripe.Invoice;
const fromSeconds = (seconds: number) => new Date(seconds * 1000);

type Line = { id: string; amount: number; text?: string; from: Date };
const toLine = createConverter<Stripe.InvoiceLineItem, Line>()(({ copy, field }) => [
  copy('id', 'amount'),
  field('text', 'description', (text) => text ?? undefined),
  field('from', 'period.start', fromSeconds),
]);

type Bill = {
  total: number;
  amountDue: number;
  status: Stripe.Invoice.Status | null;
  customerId: string | null;
  city?: string | null;
  dueAt: Date | null;
  orderId?: string;
  lines: Line[];
};
const toBill = createConverter<Stripe.Invoice, Bill>()(({ copy, field }) => [
  copy('total', 'status'),
  copy.snake('amountDue'),
  field('customerId', 'customer', (customer) => (typeof customer === 'string' ? customer : (customer?.id ?? null))),
  field('city', 'customer_address?.city'),
  field('dueAt', 'due_date', nullable(fromSeconds)),
  field('orderId', 'metadata?.order_id'),
  field('lines', 'lines.data', each(toLine)),
]);
expectType<Bill>(toBill(invoice));

// error: the source has no 'amount_deu'
createConverter<Stripe.Invoice, { due: number }>()(({ field }) => [field('due', 'amount_deu')]);
// error: write 'customer_address?.city'
createConverter<Stripe.Invoice, { city: string | null }>()(({ field }) => [field('city', 'customer_address.city')]);
// error: the value for 'customer' has the wrong type
createConverter<Stripe.Invoice, { customer: string | null }>()(({ copy }) => [copy('customer')]);
// error: 'userId' may be undefined
// this entry only: only strict refuses this
createConverter<Stripe.Customer, { userId: string }>()(({ field }) => [field('userId', 'metadata.user_id')]);
// error: would leak
createConverter<Stripe.Invoice, { lines: { id: string }[] }>()(({ field }) => [field('lines', 'lines.data')]);

type Account = { id: string; email: string; city: string; country: string };
type NewCustomer = Pick<Stripe.CustomerCreateParams, 'email' | 'address' | 'metadata'>;
createConverter<Account, NewCustomer>()(({ copy, field, skip }) => [
  copy('email'),
  field('address.city', 'city'),
  field('address.country', 'country'),
  field('metadata.account_id', 'id'),
  skip('address.line1', 'address.line2', 'address.postal_code', 'address.state'),
]);
// error: 'metadata'
// this entry only: only strict refuses this
createConverter<Account, NewCustomer>()(({ copy, skip }) => [copy('email'), skip('address')]);

type Item = Pick<Stripe.Checkout.SessionCreateParams, 'mode' | 'line_items'>;
createConverter<{ items: { price: string; count: number }[] }, Item>()(({ field }) => [
  field('mode', () => 'payment'),
  field(
    'line_items',
    'items',
    each(({ price, count }) => ({ price, quantity: count })),
  ),
]);
createConverter<{ price: string }, Pick<Item, 'line_items'>>()(({ field }) => [
  // error: 'line_items.quantiy' would leak
  // this entry only: only strict refuses this
  field('line_items', 'price', (price) => [{ price, quantiy: 1 }]),
]);

const seconds = codec(fromSeconds, (date: Date) => date.getTime() / 1000);
createPair<
  Pick<Stripe.Customer, 'id' | 'object' | 'created' | 'email'>,
  { id: string; since: Date; email: string | null }
>()(({ copy, field, reverse }) => [
  copy('id', 'email'),
  field('since', 'created', seconds),
  reverse.field('object', () => 'customer'),
]);
createConverter<Stripe.Customer, { email?: string }>()(({ field }) => [field('email', 'email', nullAsUndefined())]);

const toTotal = createUnion<Stripe.Event, number>()(
  'type',
  { 'invoice.paid': (event) => event.data.object.total, 'charge.refunded': (event) => -event.data.object.amount },
  { fallback: () => 0 },
);
declare const event: Stripe.Event;
expectType<number>(toTotal(event));
// error: the source has no tag 'invoice.payed'
createUnion<Stripe.Event, number>()('type', { 'invoice.payed': () => 1 }, { fallback: () => 0 });
