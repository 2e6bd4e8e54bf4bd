import { check, createConverter, each, optional, withDefault } from 'mapwright';

type Owner = { name: string };
type Secret = { name: string; pinHash: string };
const define = createConverter<{ owner: Secret; spare?: Secret }, { owner?: Owner }>();
const present = check((owner: Secret) => owner.name !== '', 'needs a name');

// error: 'owner.pinHash' would leak
define(({ copy }) => [copy('owner')]);
// error: 'owner.pinHash' would leak
define(({ field }) => [field('owner', 'spare')]);
// error: 'owner.pinHash' would leak
define(({ field }) => [field('owner', 'owner', present)]);
// error: 'owner.pinHash' would leak
define(({ field }) => [field('owner', 'spare', optional(present))]);
// error: 'owner.pinHash' would leak
define(({ field }) => [field('owner', 'spare', withDefault({ name: '', pinHash: '' }))]);
// error: 'owner.pinHash' would leak
// this entry only: strict asks for the optional fields too
define(({ obj }) => [obj((from) => ({ owner: from.owner }))]);
// error: 'spare' would leak
// this entry only: strict asks for the optional fields too
define(({ obj }) => [obj((from) => ({ ...from }))]);
// error: 'all.pinHash' would leak
createConverter<{ all: Secret[] }, { all: Owner[] }>()(({ field }) => [field('all', 'all', each(present))]);

const toOwner = createConverter<Secret, Owner>()(({ copy }) => [copy('name')]);
// this entry only: strict checks what a function gives
define(({ field }) => [field('owner', (from) => from.owner)]);
// this entry only: strict checks what a function gives
define(({ field }) => [field('owner', 'owner', (owner) => owner)]);
define(({ field }) => [field('owner', 'spare', optional(toOwner))]);

const move = <Value, Slot>() => createConverter<{ v: Value }, { v: Slot }>();
type Deep<T> = { a: { b: { c: { d: T } } } };
// error: 'v.a.b.c.d.pinHash' would leak
move<Deep<Secret>, Deep<Owner>>()(({ copy }) => [copy('v')]);
// error: 'v.pinHash' would leak
move<Secret[] | null, readonly Owner[] | null>()(({ copy }) => [copy('v')]);
// error: 'v.*.pinHash' would leak
move<Record<string, Secret>, Record<string, Owner>>()(({ copy }) => [copy('v')]);
move<Secret, Secret>()(({ copy }) => [copy('v')]);
move<Secret, unknown>()(({ copy }) => [copy('v')]);
move<Secret, Record<string, string>>()(({ copy }) => [copy('v')]);
move<Owner & { __brand: 'owner' }, Owner>()(({ copy }) => [copy('v')]);
move<Owner & { greet(): string }, Owner>()(({ copy }) => [copy('v')]);
move<{ at: Date; seen: Set<string> }, { at: Date; seen: ReadonlySet<string> }>()(({ copy }) => [copy('v')]);
move<URL, URL | string>()(({ copy }) => [copy('v')]);

// Several keys share one sentence. Their order is the compiler's.
type Exposed = { name: string; leakOne: string; leakTwo: string };
const several = createConverter<{ owner: Exposed }, { owner: Owner }>();
// error: Problem<"several keys would leak, as the target does not declare 'owner.leak
// error: ' or 'owner.leak
several(({ copy }) => [copy('owner')]);
// error: several keys would leak, as the target does not declare 'leak
// error: ' or 'leak
createConverter<Exposed, Owner>()(({ obj }) => [obj((from) => ({ ...from }))]);
