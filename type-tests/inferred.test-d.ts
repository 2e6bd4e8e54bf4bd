import * as root from 'mapwright';
import { isoDateTime } from 'mapwright/codecs';
import {
  type Converter,
  createAsyncConverter,
  createConverter,
  type DefineConverter,
  each,
  type Inferred,
  type Many,
  map,
  nullAsUndefined,
  nullable,
  orElse,
  patchOf,
  sequence,
  toArray,
  withDefault,
} from 'mapwright/strict';
import { expectType } from 'tsd';

type User = { id: number; name: string; pin: string };
type Team = {
  id: number;
  team_name: string;
  bio: string | null;
  size: number | null;
  plan?: 'free' | 'pro';
  home?: { city: string; zip: string };
  createdAt: Date;
  owner: User | null;
  members: User[];
};
declare const team: Team;
declare const flag: boolean;
const define = createConverter<Team>();

const toUser = createConverter<User>()(({ copy }) => [copy('id', 'name')]);
expectType<Converter<User, { id: number; name: string }>>(toUser);
expectType<{ id: number }>(root.createConverter<User>()(({ copy }) => [copy('id')])({ id: 1, name: '', pin: '' }));

expectType<{
  id: number;
  teamName: string;
  createdAt: string;
  owner: { id: number; name: string } | null;
  members: { id: number; name: string }[];
  ids: number[];
  count: number;
  label: string;
  plan: 'free' | 'pro';
}>(
  define(({ copy, field }) => [
    copy('id'),
    copy.snake('teamName'),
    copy('createdAt', isoDateTime.reverse),
    copy('owner', nullable(toUser)),
    copy('members', each(toUser)),
    field(
      'ids',
      'members',
      each((user) => user.id),
    ),
    field('count', (from) => from.members.length),
    field('label', ['id', 'team_name'], (id, name) => `${id} ${name}`),
    copy('plan', withDefault('free')),
  ])(team),
);
expectType<{ names: string[] }>(
  define(({ field }) => [
    field(
      'names',
      'members',
      sequence(
        map((user) => user.name),
        toArray(),
      ),
    ),
  ])(team),
);

declare const swap: { (n: number): string; (text: string): number };
expectType<{ id?: unknown; teamName: number }>(
  define(({ copy }) => [copy('id', swap), copy.snake('teamName', swap)])(team),
);

// A key is optional if its value may be undefined, or if only one branch sets it.
expectType<{ plan?: 'free' | 'pro'; city?: string; bio?: string; size?: number }>(
  define(({ copy, field }) => [copy('plan'), field('city', 'home?.city'), copy(['bio', 'size'], nullAsUndefined())])(
    team,
  ),
);
expectType<{ bio: string }>(define(({ copy }) => [copy('bio', orElse(''))])(team));
expectType<{ label: string | number; id?: number }>(
  define(({ copy, field, when }) => [
    when((from) => from.id > 0, [copy('id'), field('label', 'id')], [field('label', 'team_name')]),
  ])(team),
);
expectType<{ pin?: string }>(
  define(({ when }) => [
    when(
      (from): from is Team & { owner: User } => from.owner !== null,
      ({ field }) => [field('pin', 'owner.pin')],
    ),
  ])(team),
);
expectType<{ id?: number; bio?: string | null }>(define(({ copy }) => [flag ? copy('id') : copy('bio')])(team));
expectType<{ id: number; bio?: string | null }>(
  define(({ copy }) => [copy('id'), ...(flag ? ([copy('bio')] as const) : ([] as const))])(team),
);

// Dotted targets nest.
expectType<{ meta: { id: number; place: { city?: string } }; 'a.b': number }>(
  define(({ field }) => [field('meta.id', 'id'), field('meta.place.city', 'home?.city'), field('["a.b"]', 'id')])(team),
);
expectType<{ place?: { city: string } }>(define(({ field }) => [field('place?.city', 'home?.city')])(team));
expectType<{ place?: { city?: string; plan?: 'free' | 'pro' } }>(
  define(({ field }) => [field('place?.city', 'home?.city'), field('place?.plan', 'plan')])(team),
);
expectType<{ meta?: { id: number; name: string } }>(
  define(({ field, when }) => [when(() => flag, [field('meta.id', 'id'), field('meta.name', 'team_name')])])(team),
);
expectType<{ meta: { id: number; name?: string } }>(
  define(({ field, when }) => [field('meta.id', 'id'), when(() => flag, [field('meta.name', 'team_name')])])(team),
);
expectType<{ meta: { id?: number; name?: string } }>(
  define(({ field, when }) => [when(() => flag, [field('meta.id', 'id')], [field('meta.name', 'team_name')])])(team),
);

// obj, include and add.
expectType<{ id: number; big: boolean; city?: string }>(
  define(({ copy, obj }) => [copy('id'), obj((from) => ({ big: from.members.length > 9, city: from.home?.city }))])(
    team,
  ),
);
expectType<{ pin?: string }>(define(({ obj }) => [obj(({ owner }) => owner && { pin: owner.pin })])(team));
expectType<{ id: number; pin: string }>(
  createConverter<User>()(({ include, copy }) => [include(toUser, { except: ['name'] }), copy('pin')])({
    id: 1,
    name: '',
    pin: '',
  }),
);
expectType<Many<{ id: number }, string>>(define(({ copy, add }) => [copy('id'), add(() => ['seen'])])(team));

// Options.
expectType<{ plan: 'free' | 'pro'; role: string; tags: string[]; limits: { max: number } }>(
  define(({ copy }) => [copy('plan')], {
    defaults: { plan: 'free', role: 'guest', tags: ['new'], limits: { max: 1 } },
  })(team),
);
expectType<{ place: { city: string; country: string } }>(
  define(({ field }) => [field('place.city', 'home?.city')], { defaults: { place: { city: '', country: 'NO' } } })(
    team,
  ),
);
expectType<{ home: { city: string; zip: string } | { city: string } }>(
  define(({ copy }) => [copy('home')], { defaults: { home: { city: '' } } })(team),
);
expectType<{ plan?: 'free' | 'pro' }>(
  define(({ copy }) => [copy('plan')], flag ? { defaults: { plan: 'free' } } : undefined)(team),
);
expectType<{ bio: string }>(define(({ copy }) => [copy('bio')], { requiredFields: ['bio'] })(team));
const toPlan = define(({ copy }) => [copy('plan')], { defaults: { plan: 'free' } });
expectType<{ plan: 'free' | 'pro' | null }>(
  define(({ include }) => [include(toPlan)], { defaults: { plan: null } })(team),
);
const lenient = define(({ copy }) => [copy('id')], { errorHandling: 'warn' });
expectType<{ id?: number }>(lenient(team));

// A context, and the async form.
const toLink = createConverter<Team, Inferred, { origin: string }>()(({ field }) => [
  field('url', 'id', (id, ctx) => `${ctx.origin}/${id}`),
]);
expectType<Converter<Team, { url: string }, { origin: string }>>(toLink);
expectType<Promise<{ id: number; name: string; n: number }>>(
  createAsyncConverter<Team>()(({ copy, field, obj }) => [
    copy('id'),
    field('name', 'id', async (id) => `${id}`),
    obj(async () => ({ n: 1 })),
  ])(team),
);

// Patches.
expectType<number | undefined>(patchOf(toUser)({ id: 1 }).id);
patchOf(define(({ copy }) => [copy('bio', nullAsUndefined())]));
// error: a patch runs no default, so it may remove the required 'bio'
patchOf(define(({ copy }) => [copy('bio', nullAsUndefined())], { defaults: { bio: '' } }));

// Each mistake has its sentence, in either entry.
const loose = root.createConverter<Team>();
// error: the source has no 'nmae'
loose(({ copy }) => [copy('id', 'nmae')]);
// error: the source has no 'nmae'
loose(({ copy }) => [copy('id', 'bio', 'nmae')]);
// error: 'home' may be absent: write 'home?.city'
loose(({ field }) => [field('city', 'home.city')]);
// error: the step for 'owner' does not accept its source, which may be null
loose(({ copy }) => [copy('owner', toUser)]);
// error: two rules set 'id'
loose(({ copy, obj }) => [copy('id'), obj(() => ({ id: 1 }))]);
// error: one rule sets 'a' and another sets 'a.b' under it
loose(({ field }) => [field('a', 'id'), field('a.b', 'id')]);
// error: the rule for 'n' is async
loose(({ field }) => [field('n', async () => 1)]);
// error: a key must be one literal
loose(({ field }) => [field(flag ? 'a' : 'b', 'id')]);
// error: a path must be a literal
loose(({ field }) => [field(team.team_name, 'id')]);
// error: would build an array
loose(({ field }) => [field('a.0', 'id')]);
// error: obj gives a dictionary
loose(({ obj }) => [obj((): Record<string, number> => ({}))]);
// error: so there is none to skip
loose(({ skip }) => [skip('id')]);
// error: into needs a declared target
loose(({ copy }) => [copy('id')], { into: () => ({ id: 0 }) });
// error: requiredFields names 'typo', which no rule sets
loose(({ copy }) => [copy('id')], { requiredFields: ['typo'] });
// error: no rule reads the source field
loose(({ copy }) => [copy('id')], { strictSource: true });
loose(({ copy, post }) => [
  copy('id'),
  post((_from, _ctx, to) => {
    // error: only permits reading
    to.id = 'changed';
  }),
]);

// Any other call is as it was.
expectType<DefineConverter<unknown, unknown>>(root.createConverter());
expectType<DefineConverter<User, never>>(root.createConverter<User, never>());
export const annotated: DefineConverter<User, User, undefined, true> = root.createAsyncConverter();
expectType<DefineConverter<User, User, undefined, true>>(root.createAsyncConverter<User, User>());
export const instantiated = root.createAsyncConverter<User, User>;
expectType<DefineConverter<User, User, undefined, true>>(instantiated());
export const generic = <From, To>(): DefineConverter<From, To> => root.createConverter<From, To>();
const toPage = <Item>() => createConverter<{ items: Item[]; total: number }>()(({ copy }) => [copy('items', 'total')]);
expectType<{ items: User[]; total: number }>(toPage<User>()({ items: [], total: 0 }));
