import { type Converter, createConverter, type Kit } from 'mapwright';
import { expectType } from 'tsd';

type From = { id: number; net: number; vip: boolean; sum: Totals };
type Totals = { net: number; tax: number };
type To = { id: number; totals: Totals; note?: string };
const define = createConverter<From, To>();
const flat = createConverter<From, { id: number; net: number }>();
declare const flag: boolean;

// error: no rule sets the target field 'totals'
const forgot = define(({ copy }) => [copy('id')]);
expectType<Converter<From, To>>(forgot);
// error: no rule sets the target field 'totals.tax'
define(({ copy, field }) => [copy('id'), field('totals.net', 'net')]);
// error: no rule sets the target field 'id'
flat(() => []);
// error: no rule sets the target field '
// error: 'id'
// error: 'totals'
define(({ field }) => [field('note', () => '')]);
// this entry only: strict asks for the optional fields too
define(({ copy, field }) => [copy('id'), field('totals.net', 'net'), field('totals.tax', () => 0)]);
// this entry only: strict asks for the optional fields too
define(({ copy, field }) => [copy('id'), field('totals.net', 'net')], { defaults: { totals: { tax: 0 } } });
flat(({ copy, obj }) => [copy('id'), obj((from) => ({ net: from.net }))]);

const optionalParent = createConverter<From, { totals?: Totals }>();
optionalParent(({ field }) => [field('totals.net', 'net'), field('totals.tax', 'net')]);
// error: no rule sets the target field 'totals.tax'
optionalParent(({ field }) => [field('totals.net', 'net')]);

// error: two rules set 'id'
flat(({ copy, field }) => [copy('id', 'net'), field('id', 'net')]);
// error: two rules set 'id'
flat(({ copy, obj }) => [copy('id', 'net'), obj(() => ({ id: 1 }))]);
flat(({ copy, obj }) => [copy('id', 'net'), obj(() => ({ id: 1 }))], { mergeStrategy: (a, b) => ({ ...a, ...b }) });
// error: one rule sets 'totals' and another sets 'totals.net' under it
define(({ copy, field }) => [copy('id'), field('totals', 'sum'), field('totals.net', 'net')]);

// error: 'net' is set in only one branch
flat(({ copy, when }) => [copy('id'), when((from) => from.vip, [copy('net')])]);
// error: 'net' is set in only one branch
flat(({ copy }) => [flag ? copy('id', 'net') : copy('id')]);
// error: 'net' is set in only one branch
flat(({ copy }) => (flag ? [copy('id'), copy('net')] : [copy('id')]));
// error: 'net'
flat(({ copy }) => [copy('id'), ...(flag ? [copy('net')] : [])]);
// error: 'net' is set in only one branch
flat(({ copy }) => [copy('id'), ...(flag ? ([copy('net')] as const) : ([] as const))]);
// error: 'net' is set in only one branch
flat(({ copy, obj }) => [copy('id'), obj((from) => (from.vip ? { net: 1 } : {}))]);
flat(({ copy, field, when }) => [copy('id'), when((from) => from.vip, [copy('net')], [field('net', () => 0)])]);
flat(({ copy, field }) => [copy('id'), flag ? copy('net') : field('net', () => 0)]);
flat(({ copy, when }) => [copy('id'), when((from) => from.vip, [copy('net')])], { defaults: { net: 0 } });
// error: two rules set 'net'
flat(({ copy, when }) => [copy('id'), when((from) => from.vip, [copy('net'), copy('net')], [copy('net')])]);

const unsized = ({ copy }: Kit<From, { id: number; net: number }>) => [copy('id'), copy('net')];
// error: end it in `as const`, or use `when`
flat((kit) => [...unsized(kit)]);

// error: no rule reads the source field 'vip'
flat(({ copy, ignore }) => [copy('id', 'net'), ignore('sum')], { strictSource: true });
flat(({ copy, ignore }) => [copy('id', 'net'), ignore('vip', 'sum')], { strictSource: true });
flat(({ copy, field, ignore }) => [copy('id'), field('net', 'sum.net'), ignore('vip', 'net')], { strictSource: true });
// error: ignore names 'vipp', which the source does not have
flat(({ copy, ignore }) => [copy('id', 'net'), ignore('vipp')]);

// A default builds an optional parent, so the leaves beside it must have values.
const shipped = createConverter<{ city?: string }, { to?: { city: string; land: string } }>();
// error: 'to.city' may be undefined
shipped(({ field }) => [field('to?.city', 'city')], { defaults: { to: { land: 'NO' } } });
shipped(({ field }) => [field('to?.city', 'city')], { defaults: { to: { city: 'Oslo', land: 'NO' } } });
