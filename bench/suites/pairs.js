import { codec, createConverter, createPair, createUnion } from 'mapwright';
import { parsed } from '../fixtures/back-ends.js';
import { apiUser } from '../fixtures/user.js';

const userPair = () =>
  createPair()(({ field }) => [
    field('id', 'user_id'),
    field('login', 'user_name'),
    field('email', 'email_address'),
    field('first', 'first_name'),
    field('active', 'is_active'),
    field('logins', 'login_count'),
    field('role', 'role_name'),
    field('createdAt', 'created_at'),
    field('city', 'address.city'),
    field(
      'balance',
      'balance_cents',
      codec(
        (cents) => cents / 100,
        (units) => Math.round(units * 100),
      ),
    ),
  ]);

const toUser = (from) => ({
  id: from.user_id,
  login: from.user_name,
  email: from.email_address,
  first: from.first_name,
  active: from.is_active,
  logins: from.login_count,
  role: from.role_name,
  createdAt: from.created_at,
  city: from.address.city,
  balance: from.balance_cents / 100,
});

const toApiUser = (from) => ({
  user_id: from.id,
  user_name: from.login,
  email_address: from.email,
  first_name: from.first,
  is_active: from.active,
  login_count: from.logins,
  role_name: from.role,
  created_at: from.createdAt,
  address: { city: from.city },
  balance_cents: Math.round(from.balance * 100),
});

const kinds = ['card', 'cash', 'bank', 'wallet', 'voucher', 'credit', 'cheque', 'points'];

function payment(index) {
  const type = kinds[(index * 5 + (index >> 3)) % 8];
  return parsed({
    type,
    payment_id: index,
    amount_cents: index * 7,
    [`${type}_ref`]: `ref${index}`,
  });
}

function toPayment(from) {
  switch (from.type) {
    case 'card':
      return { kind: 'card', id: from.payment_id, cents: from.amount_cents, card: from.card_ref };
    case 'cash':
      return { kind: 'cash', id: from.payment_id, cents: from.amount_cents, cash: from.cash_ref };
    case 'bank':
      return { kind: 'bank', id: from.payment_id, cents: from.amount_cents, bank: from.bank_ref };
    case 'wallet':
      return {
        kind: 'wallet',
        id: from.payment_id,
        cents: from.amount_cents,
        wallet: from.wallet_ref,
      };
    case 'voucher':
      return {
        kind: 'voucher',
        id: from.payment_id,
        cents: from.amount_cents,
        voucher: from.voucher_ref,
      };
    case 'credit':
      return {
        kind: 'credit',
        id: from.payment_id,
        cents: from.amount_cents,
        credit: from.credit_ref,
      };
    case 'cheque':
      return {
        kind: 'cheque',
        id: from.payment_id,
        cents: from.amount_cents,
        cheque: from.cheque_ref,
      };
    case 'points':
      return {
        kind: 'points',
        id: from.payment_id,
        cents: from.amount_cents,
        points: from.points_ref,
      };
    default:
      throw new Error('unknown type');
  }
}

const paymentRules = (kind, field) => [
  field('id', 'payment_id'),
  field('cents', 'amount_cents'),
  field(kind, `${kind}_ref`),
];
const within = (atMost) => ({ against: 'hand-written', atMost });

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'A ten-field pair, forward',
    input: apiUser,
    contenders: {
      'hand-written': () => toUser,
      Mapwright: () => userPair().forward,
      'Mapwright, calling the pair': userPair,
    },
    targets: { Mapwright: within(1.15), 'Mapwright, calling the pair': within(1.15) },
  },
  {
    title: 'A ten-field pair, reverse',
    input: (index) => parsed(toUser(apiUser(index))),
    contenders: { 'hand-written': () => toApiUser, Mapwright: () => userPair().reverse },
    targets: { Mapwright: within(1.15) },
  },
  {
    title: 'A union of eight branches',
    note: 'The hand-written code is one switch with an object literal in each case.',
    input: payment,
    contenders: {
      'hand-written': () => toPayment,
      Mapwright: () => {
        const branch = (kind) =>
          createConverter()(({ field }) => [field('kind', 'type'), ...paymentRules(kind, field)]);
        return createUnion()('type', Object.fromEntries(kinds.map((kind) => [kind, branch(kind)])));
      },
      'Mapwright, two-way': () => {
        const rows = kinds.map((kind) => [
          kind,
          kind,
          createPair()(({ field }) => paymentRules(kind, field)),
        ]);
        return createUnion()(['type', 'kind'], rows).forward;
      },
    },
    targets: { Mapwright: within(1.5), 'Mapwright, two-way': within(1.5) },
  },
];
