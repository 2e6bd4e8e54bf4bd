// Renames alone: no callback does any work, so nothing hides the library's own cost.
import { createConverter, createPair, each } from 'mapwright';
import { bothBackEnds, parsed } from '../fixtures/back-ends.js';

/** Each target key, and the source key that it is read from. */
const USER = {
  id: 'user_id',
  login: 'user_name',
  email: 'email_address',
  first: 'first_name',
  last: 'last_name',
  active: 'is_active',
  logins: 'login_count',
  role: 'role_name',
  createdAt: 'created_at',
  cents: 'balance_cents',
};
const LINE = { sku: 'item_sku', qty: 'quantity', cents: 'unit_cents' };
const ORDER = { id: 'order_id', buyer: 'buyer_name' };

const apiUser = (index) =>
  parsed({
    user_id: index,
    user_name: `user${index}`,
    email_address: `user${index}@example.com`,
    first_name: `First${index}`,
    last_name: `Last${index}`,
    is_active: index % 2 === 0,
    login_count: index % 50,
    role_name: 'member',
    created_at: '2026-01-02T03:04:05Z',
    balance_cents: index * 7,
  });

const apiOrder = (index) =>
  parsed({
    order_id: index,
    buyer_name: `user${index}`,
    line_items: Array.from({ length: 10 }, (_, line) => ({
      item_sku: `sku${line}`,
      quantity: line + 1,
      unit_cents: index + line,
    })),
  });

const toUser = (from) => ({
  id: from.user_id,
  login: from.user_name,
  email: from.email_address,
  first: from.first_name,
  last: from.last_name,
  active: from.is_active,
  logins: from.login_count,
  role: from.role_name,
  createdAt: from.created_at,
  cents: from.balance_cents,
});

const toApiUser = (from) => ({
  user_id: from.id,
  user_name: from.login,
  email_address: from.email,
  first_name: from.first,
  last_name: from.last,
  is_active: from.active,
  login_count: from.logins,
  role_name: from.role,
  created_at: from.createdAt,
  balance_cents: from.cents,
});

const toLine = (from) => ({ sku: from.item_sku, qty: from.quantity, cents: from.unit_cents });
const toOrder = (from) => ({
  id: from.order_id,
  buyer: from.buyer_name,
  lines: from.line_items.map(toLine),
});

/** The least that any converter without generated code must do. */
function loopOver(names) {
  const targets = Object.keys(names);
  const sources = Object.values(names);
  return (from) => {
    const to = {};
    for (let index = 0; index < targets.length; index++) to[targets[index]] = from[sources[index]];
    return to;
  };
}

/** As in a real program, the loop has served other keys first. The interpreter has too. */
function warmedLoopOver(names) {
  for (const other of [USER, LINE, ORDER]) {
    const sample = Object.fromEntries(Object.values(other).map((key) => [key, 1]));
    const convert = loopOver(other);
    for (let call = 0; call < 1000; call++) convert(sample);
  }
  return loopOver(names);
}

const rulesFor = (names, field) => Object.entries(names).map(([to, from]) => field(to, from));
const userPair = () => createPair()(({ field }) => rulesFor(USER, field));

// The inputs stay in the processor's cache, and no result is stored but the last.
const lean = { inputCount: 16, ringSize: 1 };
const within = (atMost) => ({ against: 'hand-written', atMost });
const withinLoop = (atMost) => ({ against: 'a loop over keys', atMost });

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'Three renames',
    ...lean,
    input: (index) => apiOrder(index).line_items[0],
    contenders: {
      'hand-written': () => toLine,
      Mapwright: () => createConverter()(({ field }) => rulesFor(LINE, field)),
    },
  },
  {
    title: 'Ten renames',
    ...lean,
    input: apiUser,
    contenders: {
      'hand-written': () => toUser,
      'a loop over keys': () => warmedLoopOver(USER),
      ...bothBackEnds(() => createConverter()(({ field }) => rulesFor(USER, field))),
    },
    targets: { Mapwright: within(1.1), 'Mapwright, interpreter': withinLoop(1.25) },
  },
  {
    title: 'Renames in a parent with each of ten small children',
    ...lean,
    input: apiOrder,
    contenders: {
      'hand-written': () => toOrder,
      'a loop over keys': () => {
        const [convertOrder, convertLine] = [ORDER, LINE].map(warmedLoopOver);
        return (from) => {
          const to = convertOrder(from);
          to.lines = from.line_items.map(convertLine);
          return to;
        };
      },
      ...bothBackEnds(() => {
        const line = createConverter()(({ field }) => rulesFor(LINE, field));
        return createConverter()(({ field }) => [
          ...rulesFor(ORDER, field),
          field('lines', 'line_items', each(line)),
        ]);
      }),
    },
    targets: { Mapwright: within(1.15), 'Mapwright, interpreter': withinLoop(1.5) },
  },
  {
    title: 'A pair of ten renames, forward',
    ...lean,
    input: apiUser,
    contenders: {
      'hand-written': () => toUser,
      Mapwright: () => userPair().forward,
      'Mapwright, calling the pair': userPair,
    },
    targets: { Mapwright: within(1.15), 'Mapwright, calling the pair': within(1.15) },
  },
  {
    title: 'A pair of ten renames, reverse',
    ...lean,
    input: (index) => parsed(toUser(apiUser(index))),
    contenders: { 'hand-written': () => toApiUser, Mapwright: () => userPair().reverse },
    targets: { Mapwright: within(1.15) },
  },
];
