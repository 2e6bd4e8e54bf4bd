import { createConverter, each, getAdditional, getPrimary, type Many, type Result } from 'mapwright';
import { expectType } from 'tsd';

type Row = { id: number; name: string };
declare const row: Row;
declare const save: (row: Row) => void;
const define = createConverter<Row, Row>();

const warns = define(({ copy }) => [copy('id', 'name')], { errorHandling: 'warn', defaults: { name: '' } });
expectType<{ id?: number; name: string }>(warns(row));
expectType<Result<Row>>(warns.safe(row));
// error: property 'id'
save(warns(row));
const ignores = define(({ copy }) => [copy('id', 'name')], { errorHandling: 'ignore', requiredFields: ['id'] });
// error: property 'name'
save(ignores(row));
expectType<number>(ignores(row).id);
define(({ copy, post }) => [copy('id', 'name'), post((_from, _ctx, to) => expectType<number>(to.id))]);
define(({ copy, post }) => [copy('id', 'name'), post((_from, _ctx, to) => expectType<number | undefined>(to.id))], {
  errorHandling: 'warn',
});

const adds = define(({ copy, add }) => [copy('id', 'name'), add((_from, _ctx, to) => [{ rowId: to.id }])]);
expectType<Many<Row, { rowId: number }>>(adds(row));
expectType<Row>(getPrimary(adds(row)));
expectType<{ rowId: number }[]>(getAdditional(adds(row)));
// error: Property 'id' does not exist on type 'Many<
adds(row).id;
// error: id, name
adds(row).additional.forEach(save);
const empty = define(({ copy, add }) => [copy('id', 'name'), add(() => [])]);
expectType<Many<Row, never>>(empty(row));

const parent = createConverter<{ one: Row; all: Row[] }, { one?: Row; all?: Row[] }>();
// error: the step for 'one' adds objects, which would be lost
parent(({ field }) => [field('one', 'one', adds)]);
// error: the step for 'all' adds objects, which would be lost
parent(({ field }) => [field('all', 'all', each(adds))]);
// error: the value for 'one' has the wrong type
parent(({ field }) => [field('one', 'one', warns)]);
// this entry only: strict asks for the optional fields too
parent(({ field }) => [field('one', 'one', (one) => getPrimary(adds(one)))]);
