// Leaks that only strict sees, and only of required keys. `test/package/type-matrix.test.ts` crosses
// the containers with every form of a rule.
import * as root from 'mapwright';
import {
  applyPatch,
  assignPatch,
  type Converter,
  type ConverterOptions,
  check,
  createConverter,
  each,
  orElse,
  record,
  withDefault,
} from 'mapwright/strict';
import type { z } from 'zod';

type Full = { name: string; pin: string };
type Pub = { name: string };
type Maybe = { name: string; pin?: string };
type Loose = z.infer<z.ZodObject<{ name: z.ZodString; pin: z.ZodString }, z.core.$loose>>;
type Id = string & { __brand: 'id' };
declare const pub: Pub;
declare const loose: Loose;
declare const toFull: (id: number) => Full;
const named = check((value: Pub) => value.name !== '', 'needs a name');
const move = <Value, Slot>() => createConverter<{ v: Value }, { v: Slot }>();
const moveInRoot = <Value, Slot>() => root.createConverter<{ v: Value }, { v: Slot }>();

// error: 'v.pin' would leak
move<Full | undefined, Pub | null>()(({ copy }) => [copy('v', orElse(null))]);
// error: 'v.pin' would leak
move<Full | undefined, Pub>()(({ field }) => [field('v', 'v', withDefault({ name: '' }))]);
// error: 'v.pin' would leak
move<(Full | undefined)[], Pub[]>()(({ field }) => [field('v', 'v', each(withDefault({ name: '' })))]);
// error: 'v.pin' would leak
move<Full, Pub>()(({ field }) => [field('v', 'v', named)]);
// error: 'v.pin' would leak
move<Loose, Pub>()(({ copy }) => [copy('v')]);
// error: 'pin' does not exist in the target
applyPatch(pub, loose);
// error: 'pin' does not exist in the target
assignPatch(pub, loose);
// error: 'v.buyer.pin' would leak
move<Record<'buyer', number>, Record<'buyer', Pub>>()(({ field }) => [field('v', 'v', record(toFull))]);
type Parties = Record<'buyer' | 'seller', number>;
move<Parties, Record<'buyer', string>>()(({ field }) => [
  field(
    // error: 'v.seller' would leak
    'v',
    'v',
    record(() => ''),
  ),
]);
// error: 'v.*.pin' would leak
move<Record<string, Full>, Record<Id, Pub>>()(({ copy }) => [copy('v')]);
// error: 'v.1.pin' would leak
move<[Full, Full], [Full, Pub]>()(({ copy }) => [copy('v')]);
// error: 'v.pin' would leak
move<Full[], Iterable<Pub>>()(({ copy }) => [copy('v')]);
// error: 'v.pin' would leak
move<Promise<Full>, Promise<Pub>>()(({ copy }) => [copy('v')]);
// error: 'v.pin' would leak
move<Map<Full, 1>, Map<Pub, 1>>()(({ copy }) => [copy('v')]);
// error: 'v.__etag' would leak
move<Pub & { __etag: string }, Pub>()(({ copy }) => [copy('v')]);
// error: 'v.__stage' would leak
move<Pub & { __stage: 'test' | 'live' }, Pub>()(({ copy }) => [copy('v')]);

// A brand is no data, and a type guard keeps the other members out.
move<Pub & { __userTag: 'user' }, Pub>()(({ copy }) => [copy('v')]);
type Cat = { lives: number };
const isCat = check((pet: Cat | Full): pet is Cat => 'lives' in pet, 'must be a cat');
move<(Cat | Full)[], Cat[]>()(({ field }) => [field('v', 'v', each(isCat))]);

// An optional key may be absent, so these may be right.
move<[Maybe, Maybe], [Maybe, Pub]>()(({ copy }) => [copy('v')]);
move<Maybe[], Iterable<Pub>>()(({ copy }) => [copy('v')]);
move<Maybe, Pub>()(({ field }) => [field('v', 'v', named)]);
move<Pub & { __etag?: string }, Pub>()(({ copy }) => [copy('v')]);

// The root entry takes them all.
moveInRoot<Full | undefined, Pub | null>()(({ field }) => [field('v', 'v', orElse(null))]);
moveInRoot<Full, Pub>()(({ field }) => [field('v', 'v', named)]);
moveInRoot<Loose, Pub>()(({ copy }) => [copy('v')]);
moveInRoot<[Full, Full], [Full, Pub]>()(({ copy }) => [copy('v')]);
moveInRoot<Full[], Iterable<Pub>>()(({ copy }) => [copy('v')]);
moveInRoot<Pub & { __etag: string }, Pub>()(({ copy }) => [copy('v')]);

// Only defaults that are sure to be there count.
const annotated: ConverterOptions<Pub, Full> = {};
// error: no rule sets the target field 'pin'
createConverter<Pub, Full>()(({ copy }) => [copy('name')], annotated);
// error: is not assignable
createConverter<Pub, Full>()(({ copy }) => [copy('name')], { defaults: Math.random() < 0.5 ? { pin: '' } : {} });
// error: defaults has 'v.pin'
createConverter<Pub, { v: Iterable<Pub> }>()(() => [], { defaults: { v: [toFull(1)] } });

// A helper's result keeps its keys when a function hands it on.
const orNull = orElse<null, Full>(null);
// error: 'v.pin' would leak
move<Full | undefined, Pub | null>()(({ field }) => [field('v', 'v', (value) => orNull(value))]);

// A nested converter drops keys, however open its types are.
declare const fromLoose: Converter<Loose, Pub & Record<string, unknown>>;
declare const fromDictionary: Converter<Record<string, string>, Record<string, string>>;
declare const untyped: Converter<ReturnType<typeof JSON.parse>, ReturnType<typeof JSON.parse>>;
move<Loose, Pub>()(({ field }) => [field('v', 'v', fromLoose)]);
move<Full, Partial<Pub>>()(({ field }) => [field('v', 'v', fromDictionary)]);
move<Full, Pub>()(({ field }) => [field('v', 'v', untyped)]);
