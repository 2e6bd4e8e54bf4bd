// One benchmark for each kind of rule. Objects are small and callbacks cheap, so that nothing
// hides the library's own cost.
import {
  check,
  createConverter,
  createPair,
  nullAsUndefined,
  nullable,
  orElse,
  patchOf,
  withDefault,
} from 'mapwright';
import { bothBackEnds, parsed } from '../fixtures/back-ends.js';

const within = (atMost) => ({ Mapwright: { against: 'hand-written', atMost } });

const account = (index) =>
  parsed({
    user_id: index,
    user_name: `user${index}`,
    is_admin: index % 3 === 0,
    level: index % 7,
    team: `team${index % 20}`,
    address: { city: `City${index % 50}`, zip: String(10_000 + index) },
  });

function refuseNegativeId(from) {
  if (from.user_id < 0) throw new Error('has a negative id');
}

function markImported(_from, _ctx, to) {
  to.imported = true;
}

const listEvents = (_from, _ctx, to) => [{ userId: to.id }];

const hooks = {
  title: 'Two fields with pre, post and add',
  note: 'The hand-written code calls the same three functions, and returns a plain array.',
  input: account,
  contenders: {
    'hand-written': () => (from) => {
      refuseNegativeId(from);
      const to = { id: from.user_id, name: from.user_name };
      markImported(from, undefined, to);
      return [to, ...listEvents(from, undefined, to)];
    },
    ...bothBackEnds(() => ({
      run: createConverter()(({ field, pre, post, add }) => [
        pre(refuseNegativeId),
        field('id', 'user_id'),
        field('name', 'user_name'),
        post(markImported),
        add(listEvents),
      ]),
      output: (many) => [many.primary, ...many.additional],
    })),
  },
  targets: within(2.5),
};

/** Each of the seven ways to hold at least one of three keys, in turn. */
function accountChange(index) {
  const present = (index % 7) + 1;
  return parsed({
    user_name: present & 1 ? `user${index}` : undefined,
    level: present & 2 ? index % 5 : undefined,
    team: present & 4 ? `team${index % 20}` : undefined,
  });
}

const patch = {
  title: 'patchOf of three fields, some absent',
  input: accountChange,
  contenders: {
    'hand-written': () => (from) => {
      const to = {};
      if (from.user_name !== undefined) to.name = from.user_name;
      if (from.level !== undefined) to.rank = from.level;
      if (from.team !== undefined) to.group = from.team;
      return to;
    },
    ...bothBackEnds(() =>
      patchOf(
        createConverter()(({ field }) => [
          field('name', 'user_name'),
          field('rank', 'level'),
          field('group', 'team'),
        ]),
      ),
    ),
  },
  targets: within(2.5),
};

const toAccess = (from) => ({ admin: from.is_admin, rank: from.level, group: from.team });

const obj = {
  title: 'Two fields and an obj of three keys',
  note: 'The hand-written code is { a, b, ...part(from) }.',
  input: account,
  contenders: {
    'hand-written': () => (from) => ({ id: from.user_id, name: from.user_name, ...toAccess(from) }),
    ...bothBackEnds(() =>
      createConverter()(({ field, obj }) => [
        field('id', 'user_id'),
        field('name', 'user_name'),
        obj(toAccess),
      ]),
    ),
  },
  targets: within(0.5),
};

const subscription = (index) =>
  parsed({
    plan_name: index % 4 === 0 ? undefined : 'pro',
    seat_count: (index % 9) + 1,
    owner: index % 5 === 0 ? null : { user_id: index, user_name: `user${index}` },
  });

const isPositive = (count) => count > 0;
const toOwnerByHand = (from) => ({ id: from.user_id, name: from.user_name });

const helpers = {
  title: 'The helpers withDefault, check, and nullable around a nested converter',
  input: subscription,
  contenders: {
    'hand-written': () => (from) => {
      if (!isPositive(from.seat_count)) throw new Error('seats: must be positive');
      return {
        plan: from.plan_name === undefined ? 'free' : from.plan_name,
        seats: from.seat_count,
        owner: from.owner === null ? null : toOwnerByHand(from.owner),
      };
    },
    ...bothBackEnds(() => {
      const toOwner = createConverter()(({ field }) => [
        field('id', 'user_id'),
        field('name', 'user_name'),
      ]);
      return createConverter()(({ field }) => [
        field('plan', 'plan_name', withDefault('free')),
        field('seats', 'seat_count', check(isPositive, 'must be positive')),
        field('owner', 'owner', nullable(toOwner)),
      ]);
    }),
  },
  targets: within(1.3),
};

const nullableRow = (index) =>
  parsed({
    nick_name: index % 4 === 0 ? null : `user${index}`,
    bio: index % 3 === 0 ? null : 'Hello',
    owner: index % 5 === 0 ? null : { user_id: index, user_name: `user${index}` },
  });

const nulls = {
  title: 'The helpers orElse, and nullAsUndefined alone and around a nested converter',
  input: nullableRow,
  contenders: {
    'hand-written': () => (from) => {
      const to = { nick: from.nick_name ?? 'guest' };
      if (from.bio != null) to.about = from.bio;
      if (from.owner != null) to.owner = toOwnerByHand(from.owner);
      return to;
    },
    ...bothBackEnds(() => {
      const toOwner = createConverter()(({ field }) => [
        field('id', 'user_id'),
        field('name', 'user_name'),
      ]);
      return createConverter()(({ field }) => [
        field('nick', 'nick_name', orElse('guest')),
        field('about', 'bio', nullAsUndefined()),
        field('owner', 'owner', nullAsUndefined(toOwner)),
      ]);
    }),
  },
  targets: within(1.3),
};

const isAdmin = (from) => from.is_admin;

const when = {
  title: 'when with two branches',
  input: account,
  contenders: {
    'hand-written': () => (from) =>
      isAdmin(from)
        ? { id: from.user_id, label: from.user_name, rank: from.level }
        : { id: from.user_id, label: from.team, rank: from.user_id },
    ...bothBackEnds(() =>
      createConverter()(({ field, when }) => [
        field('id', 'user_id'),
        when(
          isAdmin,
          [field('label', 'user_name'), field('rank', 'level')],
          [field('label', 'team'), field('rank', 'user_id')],
        ),
      ]),
    ),
  },
  targets: within(1.2),
};

const reverse = {
  title: 'A pair in reverse that builds a nested parent',
  input: (index) => parsed({ id: index, city: `City${index % 50}`, zip: String(10_000 + index) }),
  contenders: {
    'hand-written': () => (from) => ({
      user_id: from.id,
      address: { city: from.city, zip: from.zip },
    }),
    ...bothBackEnds(
      () =>
        createPair()(({ field }) => [
          field('id', 'user_id'),
          field('city', 'address.city'),
          field('zip', 'address.zip'),
        ]).reverse,
    ),
  },
  targets: within(1.15),
};

class Account {
  id = 0;
  name = '';
  level = 0;
  isActive = true;
}

const into = {
  title: 'Three fields into a class instance',
  input: account,
  contenders: {
    'hand-written': () => (from) => {
      const to = new Account();
      to.id = from.user_id;
      to.name = from.user_name;
      to.level = from.level;
      return to;
    },
    ...bothBackEnds(() =>
      createConverter()(
        ({ copy, field }) => [field('id', 'user_id'), field('name', 'user_name'), copy('level')],
        {
          into: () => new Account(),
        },
      ),
    ),
  },
  targets: within(1.3),
};

/** @type {import('../harness/benchmark.js').Suite} */
export default [hooks, patch, obj, helpers, nulls, when, reverse, into];
