import * as root from 'mapwright';
import { isoDateTime } from 'mapwright/codecs';
import {
  type AsyncConverter,
  type Converter,
  codec,
  createAsyncConverter,
  createConverter,
  createPair,
  type Kit,
  type Many,
  nullAsUndefined,
  type Pair,
  patchOf,
  validated,
} from 'mapwright/strict';
import { expectAssignable, expectType } from 'tsd';
import { z } from 'zod';

type Body = { full_name: string; email: string; nick?: string };
type Fields = { name: string; email: string; nick?: string };
type Stamps = { created_at: string };
type Row = Fields & { createdAt: Date };
type Wire = Body & Stamps;

const body = createPair<Body, Fields>()(({ copy, field }) => [field('name', 'full_name'), copy('email', 'nick')]);
const stamps = createPair<Stamps, { createdAt: Date }>()(({ copy }) => [copy.snake('createdAt', isoDateTime)]);
const both = createPair<Wire, Row>();
const response = both(({ include }) => [include(body), include(stamps)]);
expectType<Pair<Wire, Row>>(response);

type Scored = Row & { riskScore: number };
const toAdmin = createConverter<Scored, Wire & { risk_score: number }>();
expectType<Converter<Scored, Wire & { risk_score: number }>>(
  toAdmin(({ include, copy }) => [include(response.reverse), copy.camel('risk_score')]),
);
// error: no rule sets the target field 'risk_score'
toAdmin(({ include }) => [include(response.reverse)]);
// error: two rules set 'email'
toAdmin(({ include, copy }) => [include(response.reverse), copy.camel('risk_score', 'email')]);
// error: the source must extend that of the included converter, but lacks 'createdAt'
createConverter<Fields, Wire>()(({ include }) => [include(response.reverse)]);

// The included target is checked against the new one, in either entry.
// error: the included 'email' would leak, as the target does not declare it: name it in except
root.createConverter<Row, Omit<Body, 'email'>>()(({ include }) => [include(body.reverse)]);
// error: the value for 'email' has the wrong type
root.createConverter<Row, Omit<Body, 'email'> & { email: number }>()(({ include }) => [include(body.reverse)]);
const toRequired = createConverter<Row, Required<Body>>();
// error: 'nick' may be undefined
toRequired(({ include }) => [include(body.reverse)]);
toRequired(({ include }) => [include(body.reverse)], { defaults: { nick: '' } });
type Owned = { owner: { name: string; pin: string } };
const toOwned = createConverter<Owned, Owned>()(({ copy }) => [copy('owner')]);
// error: 'owner.pin' would leak
root.createConverter<Owned, { owner: { name: string } }>()(({ include }) => [include(toOwned)]);

// except
createConverter<Row, Omit<Body, 'email'>>()(({ include }) => [include(body.reverse, { except: ['email'] })]);
const toMasked = createConverter<Row, Omit<Body, 'email'> & { email: number }>();
toMasked(({ include, copy }) => [include(body.reverse, { except: ['email'] }), copy('email', (email) => email.length)]);
// error: no rule sets the target field 'email'
toMasked(({ include }) => [include(body.reverse, { except: ['email'] })]);
// error: except names 'emial', which the included target does not have
createConverter<Row, Body>()(({ include }) => [include(body.reverse, { except: ['emial'] })]);
declare const keys: 'nick'[];
// error: except needs literal keys
createConverter<Row, Omit<Body, 'nick'>>()(({ include }) => [include(body.reverse, { except: keys })]);

// In a pair, a domain key takes its wire key along.
const trimmed = codec(
  (text: string) => text.trim(),
  (text: string) => text,
);
both(({ include, copy }) => [include(response, { except: ['email'] }), copy('email', trimmed)]);
both(({ include, copy }) => [include(response, { except: ['createdAt'] }), copy.snake('createdAt', isoDateTime)]);
both(({ include, field }) => [include(response, { except: ['name'] }), field('name', 'full_name', trimmed)]);
createPair<Omit<Wire, 'nick'>, Omit<Row, 'nick'>>()(({ include }) => [include(response, { except: ['nick'] })]);
// error: in reverse, no rule sets the target field 'created_at'
both(({ include, forward }) => [
  include(response, { except: ['createdAt'] }),
  forward.field('createdAt', () => new Date()),
]);
// error: in reverse, except also leaves out the wire key of 'name'
both(({ include, forward }) => [include(response, { except: ['name'] }), forward.field('name', () => '')]);
both(({ forward, reverse }) => [
  forward.include(response, { except: ['name'] }),
  forward.field('name', () => ''),
  reverse.include(response.reverse),
]);
type Placed = { address: { city: string; zip: string } };
type Flat = { city: string; zip: string };
const placed = createPair<Placed, Flat>()(({ field }) => [field('city', 'address.city'), field('zip', 'address.zip')]);
createPair<Placed, Flat>()(({ include, field }) => [
  include(placed, { except: ['city'] }),
  field('city', 'address.city', trimmed),
]);
// error: the included converter goes one way only
both(({ include }) => [include(response.forward)]);
// error: the included converter is a bare pair, in the reverse kit
createPair<Row, Wire>()(({ forward, reverse }) => [forward.include(response.reverse), reverse.include(response)]);

// What the included converter reads counts for neither rest nor strictSource.
const shape = { name: 0, email: 0, nick: 0, createdAt: 0 };
const toFields = createConverter<Fields, Fields>()(({ copy }) => [copy('name', 'email', 'nick')]);
createConverter<Row, Row>()(({ include, copy }) => [include(toFields), copy.rest(shape)]);
createConverter<Row, Omit<Row, 'email'>>()(({ include, copy }) => [
  include(toFields, { except: ['email'] }),
  copy.rest(shape),
]);
// error: no rule sets the target field 'email'
createConverter<Row, Row>()(({ include, copy }) => [include(toFields, { except: ['email'] }), copy.rest(shape)]);
// error: rest would copy 'name', which the target does not declare
createConverter<Row, Body & { createdAt: Date }>()(({ include, copy }) => [include(body.reverse), copy.rest(shape)]);
// error: no rule reads the source field
createConverter<Fields, Fields>()(({ include }) => [include(toFields)], { strictSource: true });

// Contexts.
const toLocal = createConverter<Row, { label: string }, { locale: string }>()(({ field }) => [
  field('label', (_row, ctx) => ctx.locale),
]);
createConverter<Row, { label: string }, { locale: string; tenant: string }>()(({ include }) => [include(toLocal)]);
// error: the context must extend that of the included converter
createConverter<Row, { label: string }>()(({ include }) => [include(toLocal)]);
const toFilled = createConverter<Row, { label: string }, { locale: string }>()(({ include }) => [include(toLocal)], {
  context: { locale: 'en' },
});
createConverter<Row, { label: string }>()(({ include }) => [include(toFilled)]);
createConverter<Row, { label: string }, { tenant: string }>()(({ include }) => [include(toFilled)]);
const toMaybe = createConverter<Row, { label: string }, { locale?: string }>();
const maybe = toMaybe(({ field }) => [field('label', (_row, ctx) => ctx.locale ?? '')]);
declare const row: Row;
// error: Expected 2 arguments
toMaybe(({ include }) => [include(maybe)])(row);

// Async, add, leniency and unions.
const toLater = createAsyncConverter<Row, { label: string }>()(({ field }) => [
  field('label', async (from) => from.name),
]);
// error: the included converter is async, but the converter is synchronous
createConverter<Row, { label: string }>()(({ include }) => [include(toLater)]);
expectAssignable<AsyncConverter<Row, Fields & { label: string }>>(
  createAsyncConverter<Row, Fields & { label: string }>()(({ include }) => [include(toLater), include(toFields)]),
);
const toPending = createConverter<Row, { label: Promise<string> }>()(({ field }) => [
  field('label', async (from) => from.name),
]);
// error: the value for 'label' is awaited, but the target holds a promise
createAsyncConverter<Row, { label: Promise<string> }>()(({ include }) => [include(toPending)]);
const audited = createConverter<Fields, Fields>()(({ include, add }) => [include(toFields), add(() => [1])]);
expectType<Many<Fields, number>>(createConverter<Row, Fields>()(({ include }) => [include(audited)])(row));
const lenient = createConverter<Fields, Fields>()(({ copy }) => [copy('name', 'email', 'nick')], {
  errorHandling: 'warn',
});
expectType<string | undefined>(
  createConverter<Row, Fields>()(({ include }) => [include(lenient)], { errorHandling: 'warn' })(row).name,
);
type Pay = { kind: 'card'; last4: string } | { kind: 'cash' };
const toPay = createConverter<Row, Pay>()(({ field }) => [field('kind', () => 'cash')]);
createConverter<Row, Pay & { email: string }>()(({ include, copy }) => [include(toPay), copy('email')]);
// error: 'last4' may be undefined
createConverter<Row, { kind: string; last4: string }>()(({ include }) => [include(toPay)]);

// A patch knows what the included rules do.
const toSized = createConverter<Fields, { size: number; email: string }>()(({ copy, field }) => [
  copy('email'),
  field('size', (from) => from.name.length),
]);
const sized = patchOf(createConverter<Row, { size: number; email: string }>()(({ include }) => [include(toSized)]))({});
expectType<string | undefined>(sized.email);
// error: Property 'size' does not exist
sized.size;
const toBio = createConverter<{ bio: string | null }, { bio: string }>()(
  ({ copy }) => [copy('bio', nullAsUndefined())],
  { defaults: { bio: '' } },
);
// error: a patch runs no default, so it may remove the required 'bio'
patchOf(createConverter<{ bio: string | null }, { bio: string }>()(({ include }) => [include(toBio)]));

// What has no rules, and where it cannot stand.
const toSame = createConverter<Fields, Fields>();
// error: include would lose the validators
toSame(({ include }) => [include(validated(toFields, { input: z.custom<Fields>() }))]);
// error: include needs rules to work from
toSame(({ include }) => [include((from: Fields) => from)]);
toSame(({ include }) => [
  include(
    // error: include needs rules to work from
    codec(
      (from: Fields) => from,
      (from: Fields) => from,
    ),
  ),
]);
// error: a when cannot hold include or rest
toSame(({ include, when }) => [when(() => true, [include(toFields)], [include(toFields)])]);

const shared = ({ include }: Kit<Fields, Fields>) => [include(toFields)] as const;
createConverter<Row, Row>()((kit) => [...shared(kit), kit.copy('createdAt')]);

// The compiler must know which keys are left out, and which are set.
declare const flag: boolean;
const toNone = root.createConverter<Fields, Partial<Fields>>();
const toHidden = createConverter<Fields, Omit<Fields, 'email'>>();
// error: not assignable
toHidden(({ include }) => [include(toFields, flag ? { except: ['email'] } : {})]);
// error: not assignable
toHidden(({ include }) => [include(toFields, flag ? { except: ['email'] } : undefined)]);
// error: not assignable
toNone(({ include }) => [include(toFields, { except: flag ? ['email'] : undefined })]);
// error: except needs literal keys
toNone(({ include }) => [include(toFields, { except: flag ? ['email'] : ['nick'] })]);
// error: the included converter has the type any
toSame(({ include }) => [include(JSON.parse(''))]);
const toSafe = createConverter<Fields, { name: string; email?: never }>()(({ copy }) => [copy('name')]);
// error: rest cannot tell whether a rule names 'email'
toHidden(({ include, copy }) => [include(toSafe), copy.rest({ email: 0, nick: 0 })]);
toHidden(({ include, copy, ignore }) => [include(toSafe), ignore('email'), copy.rest({ email: 0, nick: 0 })]);
// error: rest cannot tell whether a rule names 'last4'
createConverter<Row & { last4: string }, Pay>()(({ include, copy }) => [include(toPay), copy.rest({ last4: 0 })]);
