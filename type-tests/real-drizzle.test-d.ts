// Converters on the row types that Drizzle infers: nullable columns, and inserts with optional keys.
import { integer, jsonb, numeric, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core';
import { applyPatch, codec, createConverter, createPair, patchOf } from 'mapwright/strict';
import { expectAssignable, expectType } from 'tsd';

const users = pgTable('users', {
  id: serial().primaryKey(),
  email: text().notNull(),
  role: text({ enum: ['admin', 'member'] })
    .notNull()
    .default('member'),
  age: integer(),
  balance: numeric().notNull(),
  settings: jsonb().$type<{ theme: string; token: string }>().notNull(),
  extra: jsonb(),
  createdAt: timestamp().notNull().defaultNow(),
});
type Row = typeof users.$inferSelect;
type NewRow = typeof users.$inferInsert;
declare const row: Row;

type User = { id: number; email: string; role: 'admin' | 'member'; age: number | null; balance: number };
const decimal = codec(
  (digits: string) => Number(digits),
  (amount: number) => amount.toFixed(2),
);
const user = createPair<Omit<Row, 'settings' | 'extra' | 'createdAt'>, User>()(({ copy, field }) => [
  copy('id', 'email', 'role', 'age'),
  field('balance', 'balance', decimal),
]);
expectType<User>(user(row));
expectAssignable<Partial<NewRow>>(patchOf(user).reverse({ balance: 1 }));
expectType<Row>(applyPatch(row, patchOf(user).reverse({ age: null })));
applyPatch(row, { settings: { theme: 'dark' }, extra: { any: 'thing' } });

type Signup = { email: string; age?: number; theme: string };
createConverter<Signup, NewRow, { token: string }>()(
  ({ copy, field, skip }) => [
    copy('email', 'age'),
    field('settings.theme', 'theme'),
    field('settings.token', (_signup, { token }) => token),
    field('extra', (signup) => signup),
    skip('id', 'role', 'createdAt'),
  ],
  { defaults: { balance: '0' } },
);
// error: 'role'
// this entry only: only strict refuses this
createConverter<Row, NewRow>()(({ copy }) => [copy('id', 'email', 'age', 'balance', 'settings', 'extra', 'createdAt')]);
// error: the value for 'balance' has the wrong type
createConverter<Row, Pick<User, 'balance'>>()(({ copy }) => [copy('balance')]);
// error: 'settings.token' would leak
createConverter<Row, { settings: { theme: string } }>()(({ copy }) => [copy('settings')]);
// error: 'age' has the wrong type, as it may be null
createConverter<Row, { age: number }>()(({ copy }) => [copy('age')]);
// error: the value for 'extra' has the wrong type
createConverter<Row, { extra: { theme: string } }>()(({ copy }) => [copy('extra')]);
