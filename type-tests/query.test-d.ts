import { fieldsOf, type PartOf, projectionOf, type Select } from 'mapwright/query';
import { createAsyncConverter, createConverter, createPair, each, nullable } from 'mapwright/strict';
import { expectAssignable, expectError, expectType } from 'tsd';

type Line = { sku: string; qty: number };
type Team = { id: number; name: string };
type Api = { email: string; address: { city: string; zip?: string }; team: Team | null; lines: Line[]; at: Date };
type Row = { email: string; addrCity: string; addrZip?: string; team: Team | null; lines: Line[]; at: Date };

const team = createPair<Team, Team>()(({ copy }) => [copy('id', 'name')]);
const line = createPair<Line, Line>()(({ copy }) => [copy('sku', 'qty')]);
const pair = createPair<Api, Row>()(({ copy, field }) => [
  copy('email', 'at'),
  field('addrCity', 'address.city'),
  field('addrZip', 'address.zip'),
  copy('team', nullable(team)),
  copy('lines', each(line)),
]);

// error: write .reverse or .forward
fieldsOf(pair);
// error: write .reverse or .forward
projectionOf(pair);
expectError(fieldsOf((row: Row) => row));

export const fields = fieldsOf(pair.reverse);
expectType<readonly string[]>(fields.names);
expectType<keyof Row>(fields.sourceOf('any text')[0]);
expectType<unknown>(fields.toSource('email', 'a'));
expectType<string | undefined>(fields.targetOf(['team', 'name']));

export const project = projectionOf(pair.reverse);
export const chosen = project(['email', 'address.city', 'team.name', 'lines.qty']);
expectType<Select<Row>>(chosen.select);
expectType<{
  email: string;
  address: { city: string };
  team: { name: string } | null;
  lines: { qty: number }[];
}>(chosen.convert({ email: '', addrCity: '', team: { name: '' }, lines: [{ qty: 1 }] }));
expectType<{ address: Api['address']; at: Date }>(project(['address', 'address.zip', 'at']).convert({}));
expectType<Api>(project().convert({}));
expectError(chosen.convert({ email: 1 }));

// Names that are not known here promise no field.
declare const names: string[];
declare const name: string;
declare const either: 'email' | 'at';
declare const maybe: ['email'] | undefined;
expectType<PartOf<Api>>(project(names).convert({}));
expectType<PartOf<Api>>(project(['email', name]).convert({}));
expectType<PartOf<Api>>(project([either]).convert({}));
expectType<PartOf<Api>>(project([either].map((each) => each)).convert({}));
expectType<PartOf<Api>>(project(maybe).convert({}));
export const loose = project(names);

// error: the target has no 'address.town'
project(['email', 'address.town']);
// error: the target has no 'at.getTime'
project(['at.getTime']);
// error: name at least one field
project([]);

const sparse = projectionOf(pair.reverse, { sparse: true })(['email', 'address.city']);
expectType<{ email?: string; address?: { city?: string } }>(sparse.convert({}));

const lenient = createConverter<Team, Team>()(({ copy }) => [copy('id', 'name')], { errorHandling: 'ignore' });
expectType<{ id?: number }>(projectionOf(lenient)(['id']).convert({}));

const later = createAsyncConverter<Team, Team, { admin: boolean }>()(({ copy }) => [
  copy('id'),
  copy('name', (text, ctx) => (ctx.admin ? text : '')),
]);
expectType<Promise<{ id: number }>>(projectionOf(later)(['id']).convert({}, { admin: true }));
expectError(projectionOf(later)().convert({}));
expectType<Promise<unknown>>(fieldsOf(later).toSource('id', 1, { admin: true }));
expectError(fieldsOf(later).toSource('id', 1));

expectAssignable<Select<Row>>({ email: true, team: { name: true }, lines: true });
