import { createConverter, each } from 'mapwright';
import { expectType } from 'tsd';

type Row = { id: number };
type User = { tenant: string };
type Ctx = { tenant: string; locale: string };
declare const row: Row;
const define = createConverter<Row, User, Ctx>();
const toUser = define(({ field }) => [field('tenant', (_from, ctx) => ctx.tenant)]);

expectType<User>(toUser(row, { tenant: 'a', locale: 'en' }));
// error: Expected 2 arguments
toUser(row);
// error: 'locale' is missing
toUser(row, { tenant: 'a' });
// error: not assignable
[row].map(toUser);

const covered = define(({ field }) => [field('tenant', () => '')], { context: { tenant: 'a', locale: 'en' } });
expectType<User>(covered(row));
expectType<User>(covered(row, { locale: 'de' }));
expectType<User[]>([row].map(covered));
const partly = define(({ field }) => [field('tenant', () => '')], { context: { locale: 'en' } });
expectType<User>(partly(row, { tenant: 'a' }));
// error: Expected 2 arguments
partly(row);
const plain = createConverter<Row, Row>()(({ copy }) => [copy('id')]);
expectType<Row[]>([row].map(plain));

type Team = { lead: Row; rows: Row[] };
createConverter<Team, { a: User; b: User[]; c: Row; d: Row[]; e: string[] }, Ctx & { more: 1 }>()(({ field }) => [
  field('a', 'lead', toUser),
  field('b', 'rows', each(toUser)),
  field('c', 'lead', plain),
  field('d', 'rows', each(plain)),
  field(
    'e',
    'rows',
    each((_row, ctx) => ctx.tenant),
  ),
]);
const bare = createConverter<Team, { lead?: User; all?: User[] }>();
bare(({ field }) => [field('lead', 'lead', covered), field('all', 'rows', each(covered))]);
// error: the step for 'lead' needs a context
bare(({ field }) => [field('lead', 'lead', toUser)]);
// error: the step for 'all' needs a context
bare(({ field }) => [field('all', 'rows', each(toUser))]);
// error: the step for 'lead' needs a context
createConverter<Team, { lead: User }, { tenant: string }>()(({ field }) => [field('lead', 'lead', toUser)]);
createConverter<Team, { lead: User }, { other: 1 }>()(({ field }) => [field('lead', 'lead', covered)]);
