import {
  createConverter,
  each,
  filterKeys,
  filterValues,
  get,
  getters,
  map,
  mapFields,
  mapKeys,
  mapValues,
  omit,
  pick,
  pipe,
  properties,
  rename,
  replaceValues,
  sequence,
  toArray,
} from 'mapwright';
import { unixSeconds } from 'mapwright/codecs';
import { expectType } from 'tsd';

type User = { id: number; name: string; home?: { city: string } };
declare const user: User;
declare const users: User[];
declare const prices: { net: number; tax: number };
declare const either: 'id' | 'name';
declare const scores: Record<string, number>;
declare const log: { at: Date; rows: { seen: Date | null; n: number }[] };
declare class Account {
  id: number;
  _dirty: boolean;
  getName(): string;
  isOpen(): boolean;
  getRow(index: number): string;
}
declare const account: Account;
const isDate = (value: unknown) => value instanceof Date;

// Standing alone.
expectType<string | undefined>(get('home?.city')(user));
expectType<{ id: number; home?: { city: string } }>(pick('id', 'home')(user));
expectType<{ id?: number; name?: string }>(pick(either)(user));
expectType<{ a?: number }>(pick('a')(scores));
expectType<{ id: number; name: string }>(omit('home')(user));
expectType<{ key: number; name: string; at?: { city: string } }>(rename({ id: 'key', home: 'at' })(user));
expectType<{ net?: number; tax?: number }>(filterKeys((key) => key.length > 2)(prices));
expectType<{ name: string }>(filterValues((value) => typeof value === 'string')(user));
expectType<{ [key: string]: number }>(mapKeys((key) => key.toUpperCase())(prices));
expectType<{ net: string; tax: string }>(mapValues((value: number) => value.toFixed())(prices));
expectType<{ [key: string]: boolean }>(mapFields((value: number, _ctx, key) => [[key, value > 0]])(prices));
expectType<{ id: number }>(properties()(account));
expectType<{ name: string; id?: number }>(getters()(account));
expectType<{ name: string; open: boolean; id?: number }>(getters(['get', 'is'])(account));
expectType<{ at: number; rows: { seen: number | null; n: number }[] }>(replaceValues(isDate, unixSeconds.reverse)(log));

// error: the input has no 'nmae'
pick('nmae')(user);
// error: the input has no 'nmae'
omit('nmae')(user);
// error: the input has no 'nmae'
rename({ nmae: 'x' })(user);
// error: 'home' may be absent
get('home.city')(user);
// error: the callback does not accept every field
mapValues((value: number) => value)(user);

const taxed = mapValues((value: number, ctx: { rate: number }) => value * ctx.rate);
expectType<{ net: number; tax: number }>(taxed(prices, { rate: 2 }));
// error: Expected 2 arguments
taxed(prices);

// In a pipe, a sequence and a map.
const idOnly = pick('id');
expectType<{ id: number }>(pipe(user, idOnly));
expectType<{ key: number }>(pipe(user, omit('home'), pick('id'), rename({ id: 'key' })));
expectType<string | undefined>(pipe(user, get('home?.city')));
expectType<{ net: string; tax: string }>(
  pipe(
    prices,
    mapValues((value) => value.toFixed()),
  ),
);
expectType<{ net: number }>(
  pipe(
    prices,
    filterKeys((key) => key !== 'tax'),
  ),
);
expectType<{ id: number; name: string; home?: { city: string } }>(
  pipe(
    user,
    filterValues((value) => value !== undefined),
  ),
);
expectType<{ x_net?: number; x_tax?: number }>(
  pipe(
    prices,
    mapKeys((key) => `x_${key}` as const),
  ),
);
expectType<{ net?: number; tax?: number }>(
  pipe(
    prices,
    mapFields((value, _ctx, key) => (value ? [[key, value]] : [])),
  ),
);
expectType<{ id: number }>(pipe(account, properties()));
expectType<string>(pipe(account, getters(), get('name')));
expectType<number>(
  pipe(
    log,
    replaceValues(isDate, (date) => date.getTime()),
    get('at'),
  ),
);
expectType<{ id: number }>(
  sequence(
    (from: User) => from,
    (from) => from,
    pick('id'),
  )(user),
);
expectType<{ id: number }[]>(pipe(users, map(pick('id')), toArray()));
expectType<{ id: number }[]>(users.map(pick('id')));
// error: the input has no 'nmae'
pipe(user, pick('id', 'nmae'));
// error: the input has no 'nmae'
pipe(user, rename({ nmae: 'x' }));
// error: the input has no 'nmae'
pipe(users, map(omit('nmae')));

// As the third argument of a field.
type From = { user: User; users: User[]; prices: typeof prices; boss?: User };
type To = { user: { id: number }; users: { id: number }[]; prices: typeof prices };
createConverter<From, To, { rate: number }>()(({ field }) => [
  field('user', 'user', pick('id')),
  field('users', 'users', each(pick('id'))),
  field(
    'prices',
    'prices',
    mapValues((value, ctx) => value * ctx.rate),
  ),
]);
createConverter<From, Pick<To, 'user'>>()(({ field }) => [
  // error: the value for 'user' has the wrong type
  field('user', 'user', pick('name')),
]);
createConverter<From, Pick<To, 'user'>>()(({ field }) => [
  // error: the step for 'user' does not accept its source
  field('user', 'boss', pick('id')),
]);
createConverter<From, Pick<To, 'user'>>()(({ field }) => [
  // error: the input has no 'nmae'
  // this entry only: strict also names the keys that would leak
  field('user', 'user', omit('nmae')),
]);

// A guard that is written in place, beside a step that is already typed.
expectType<{ at: number }>(replaceValues((value) => value instanceof Date, unixSeconds.reverse)({ at: new Date() }));
