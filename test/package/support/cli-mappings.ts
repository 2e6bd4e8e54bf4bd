/** The module that the tests of the command line name in `--using`. */
export const mappings = `
import * as m from 'mapwright';
import { integerText } from 'mapwright/codecs';

const rules = ({ field }) => [field('id', 'id', integerText), field('mail', 'email')];
export const user = m.createConverter()(rules);
export const slow = m.createAsyncConverter()(({ field }) => [field('id', 'id', async (id) => integerText(id))]);
export const pair = m.createPair()(({ field }) => [field('id', 'id', integerText), field('mail', 'email')]);
export const audited = m.createConverter()((kit) => [...rules(kit), kit.add((from) => [{ event: from.id }])]);
export const tenant = m.createConverter()(({ field }) => [field('tenant', (_from, ctx) => ctx.tenant)]);
export const byFunction = m.createConverter()(({ field }) => [field('mail', (from) => from.email)]);
export const defaulted = m.createConverter()(({ field }) => [field('plan', 'plan', m.withDefault('free'))]);
export const nested = m.createConverter()(({ field }) => [field('city', 'address.city')]);
export const twoNumbers = m.createConverter()(({ field }) => [field('a', 'a', integerText), field('b', 'b', integerText)]);
export const throwing = (row) => { throw new RangeError('secret ' + row.id); };

const idOf = (row) => ({ id: integerText(row.id) });
export const steps = m.sequence(m.filter((row) => row.id !== '1'), m.map(user));
export const firstTwo = m.sequence(m.take(2));
export const doubled = m.sequence(m.flatMap((row) => [{ id: '0' }, row]), m.map(idOf));
export const chunked = m.sequence(m.map(idOf), m.chunk(2), m.map((rows) => ({ size: rows.length })));
export const sorted = m.sequence(m.sortBy('email', 'desc'), m.map(idOf));
export const total = m.sequence(m.map(idOf), m.sum('id'), (sum) => ({ sum }));
export const grouped = m.sequence(m.groupBy((row) => row.id === 'x'), m.filter(([bad]) => !bad), m.map(([, rows]) => ({ size: rows.length })));
export const awaited = m.mapAsync(async (row) => idOf(row));
export const concurrent = m.sequence(m.filter((row) => row.id !== 'x'), m.mapAsync(async (row) => idOf(row), { concurrency: 3 }));
export const batched = m.sequence(m.map(idOf), m.chunk(2), m.mapAsync(async (rows) => structuredClone(rows), { concurrency: 2 }), m.flatMap((rows) => rows));
export const spread = m.sequence(m.filter((row) => row.id !== 'x'), (rows) => [...rows].reverse(), m.map(idOf));
`;

export const users = 'id,email\n1,a@x\n2,b@x\nx,c@x\n4,d@x\n';
export const goodUsers = 'id,email\n1,a@x\n2,b@x\n';

export const linesOf = (text: string) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
