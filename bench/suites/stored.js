import { fromJmap, fromSchemorfer } from 'mapwright/stored';

const input = (index) => ({
  user_id: index,
  user_name: `user${index}`,
  email_address: `User${index}@Example.com`,
  is_active: index % 2 ? 'true' : 'false',
  login_count: `${index % 500}`,
  role_name: index % 3 ? 'A' : 'B',
  created_at: '2024-01-01',
  address: { city: 'Oslo' },
  plan_name: index % 4 ? 'pro' : null,
  balance_cents: index * 7,
});

const functions = { 'value / 100': (value) => value / 100 };

const rows = [
  ['user_id', 'id', 'Number'],
  ['user_name', 'login', 'String'],
  ['email_address', 'email', 'String', 'toLowerCase'],
  ['is_active', 'active', 'Boolean', 'toBoolean'],
  ['login_count', 'logins', 'Number', 'toNumber', { defaultValue: 0 }],
  ['role_name', 'role', 'String'],
  ['created_at', 'createdAt', 'String'],
  ['city', 'city', 'String'],
  ['plan_name', 'plan', 'String', 'direct', { defaultValue: 'free' }],
  ['balance_cents', 'balance', 'Number', 'custom', { customFunction: 'value / 100' }],
];

const sourceField = (name) => {
  const field = { id: name, name, type: typeof input(1)[name] === 'number' ? 'Number' : 'String' };
  return name === 'city'
    ? { id: 'address', name: 'address', type: 'Object', children: [field] }
    : field;
};

const jmap = {
  version: '1.0',
  source: { name: 'ApiUser', fields: rows.map(([name]) => sourceField(name)) },
  target: { name: 'User', fields: rows.map(([, name, type]) => ({ id: name, name, type })) },
  mappings: rows.map(([sourceFieldId, targetFieldId, , transformation, transformationOptions]) => ({
    sourceFieldId,
    targetFieldId,
    transformation,
    transformationOptions,
  })),
};

const $map = {
  id: { $from: 'user_id' },
  login: { $from: 'user_name' },
  email: { $from: 'email_address' },
  active: { $if: { $from: 'is_active', $is: 'true' } },
  logins: { $from: 'login_count' },
  role: { $from: 'role_name', $rename: { $source: ['A', 'B'], $target: ['admin', 'buyer'] } },
  createdAt: { $from: 'created_at' },
  city: { $from: 'address::city' },
  plan: { $from: 'plan_name', $default: 'free' },
  balance: { $from: 'balance_cents', $apply: 'value / 100' },
};

const targets = { Mapwright: { against: 'hand-written', atMost: 1.5 } };

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'A .jmap file of ten fields: one path, three conversions, defaults, one function',
    note: 'The hand-written function checks nothing.',
    input,
    contenders: {
      'hand-written': () => (from) => ({
        id: from.user_id,
        login: from.user_name,
        email: from.email_address.toLowerCase(),
        active: from.is_active === 'true',
        logins: Number(from.login_count ?? 0),
        role: from.role_name,
        createdAt: from.created_at,
        city: from.address?.city,
        plan: from.plan_name ?? 'free',
        balance: from.balance_cents / 100,
      }),
      Mapwright: () => fromJmap(jmap, { functions }),
    },
    targets,
  },
  {
    title: 'A Schemorfer map of ten fields: one path, $if, $rename, $default, $apply',
    input,
    contenders: {
      'hand-written': () => (from) => ({
        id: from.user_id,
        login: from.user_name,
        email: from.email_address,
        active: from.is_active === 'true',
        logins: from.login_count,
        role: from.role_name === 'A' ? 'admin' : from.role_name === 'B' ? 'buyer' : from.role_name,
        createdAt: from.created_at,
        city: from.address?.city,
        plan: from.plan_name || 'free',
        balance: from.balance_cents / 100,
      }),
      Mapwright: () => fromSchemorfer({ $map }, { functions }),
    },
    targets,
  },
];
