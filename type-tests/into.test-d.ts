// this entry only: most of these targets have optional fields with no rule
import { type Converter, createAsyncConverter, createConverter, createPair, type Kit, patchOf } from 'mapwright';
import { expectType } from 'tsd';

class User {
  readonly id!: number;
  name!: string;
  nick?: string;
  get label(): string {
    return this.name;
  }
  greet(): string {
    return this.name;
  }
  rename(name: string): void {
    this.name = name;
  }
}
type Row = { id: number; name: string };
declare const row: Row;
const define = createConverter<Row, User>();
const update = createConverter<Row, User, { entity: User }>();

// Methods need no rule, and a readonly field may have one.
const toUser = define(({ copy, skip }) => [copy('id', 'name'), skip('label')], { into: () => new User() });
expectType<User>(toUser(row));
// error: no rule sets the target field 'name'
define(({ copy, skip }) => [copy('id'), skip('label')], { into: () => new User() });
// A getter looks like a readonly field.
// error: no rule sets the target field 'label'
define(({ copy }) => [copy('id', 'name')], { into: () => new User() });

// Without `into`, the methods give one sentence and no other.
// error: the target has methods that no rule sets: give the option into, as in into: () => new Target()
define(({ copy, field }) => [copy('id', 'name'), field('label', 'name')]);
// error: the target has methods
define(({ copy, field }) => [copy('id', 'name'), field('label', 'name')], { name: 'toUser' });
createConverter<Row, { read: () => string }>()(({ field }) => [field('read', (from) => () => from.name)]);
// biome-ignore lint/suspicious/noExplicitAny: a field of this type must not pass for a method
type Open = { data: any };
// error: no rule sets the target field 'data'
createConverter<Row, Open>()(() => [], { into: () => ({ data: 1 }) });

// The parameters are inferred, however the rules are given.
update(({ copy, skip }) => [copy('name'), skip('id', 'label')], {
  into: (from, ctx) => {
    expectType<Row>(from);
    return ctx.entity;
  },
});
const named = ({ copy, skip }: Kit<Row, User>) => [copy('name'), skip('id', 'label')] as const;
update(named, { into: (_from, ctx) => ctx.entity });
const options = { name: 'toUser', into: () => new User() };
define(named, options);
update(({ copy, skip, post }) => [copy('name'), skip('id', 'label'), post((_from, _ctx, to) => expectType<User>(to))], {
  into: (_from, ctx) => ctx.entity,
  defaults: { nick: '' },
  requiredFields: ['name'],
});

// It must be there for sure, and give the target. Only an async converter awaits it.
// error: undefined
define(named, { into: row.id > 0 ? () => new User() : undefined });
// error: is missing the following properties from type 'User'
define(named, { into: () => row });
// error: Promise<User>
define(named, { into: async () => new User() });
expectType<Promise<User>>(createAsyncConverter<Row, User>()(named, { into: async () => new User() })(row));
// error: 'intoo' does not exist
define(named, { into: () => new User(), intoo: 1 });

// A dropped field keeps what it held, which may be nothing. What no rule sets keeps its type.
const lenient = define(({ copy, skip }) => [copy('name'), skip('id', 'label')], {
  into: () => new User(),
  errorHandling: 'warn',
})(row);
expectType<string | undefined>(lenient.name);
expectType<number>(lenient.id);
expectType<string>(lenient.greet());

const annotated: Converter<Row, User> = toUser;
expectType<User>(annotated(row));

// A patch is plain data.
const patch = patchOf(toUser)({ name: 'root' });
expectType<string | undefined>(patch.name);
// error: Property 'greet' does not exist
patch.greet;

// The parent of a dotted target is a plain object, with or without `into`.
class Team {
  lead!: User;
}
const toTeam = createConverter<Row, Team>();
// error: a dotted target under 'lead' builds a plain object
toTeam(({ field }) => [field('lead.id', 'id'), field('lead.name', 'name'), field('lead.label', 'name')], {
  into: () => new Team(),
});
toTeam(({ field }) => [field('lead', toUser)], { into: () => new Team() });

// Each direction of a pair has its own.
const users = createPair<Row, User, { entity: User }>()(
  ({ copy, forward }) => [copy('id', 'name'), forward.skip('label')],
  { forward: { into: (_from, ctx) => ctx.entity } },
);
expectType<User>(users(row, { entity: new User() }));
const rows = createPair<User, Row>();
rows(({ copy, reverse }) => [copy('id', 'name'), reverse.skip('label')], { reverse: { into: () => new User() } });
// error: in reverse, the target has methods
rows(({ copy, reverse }) => [copy('id', 'name'), reverse.field('label', 'name')], { forward: { into: () => row } });

// A generic class.
class Page<Item> {
  items: Item[] = [];
  first(): Item | undefined {
    return this.items[0];
  }
}
export function toPage<Item>(items: Item[]): Page<Item> {
  const definePage = createConverter<{ items: Item[] }, Page<Item>>();
  return definePage(({ copy }) => [copy('items')], { into: () => new Page<Item>() })({ items });
}

class Ticket {
  id = 0;
  title = '';
}
// error: no rule sets the target field 'id': add a rule, or skip() what the instance provides
createConverter<{ title: string }, Ticket>()(({ copy }) => [copy('title')], { into: () => new Ticket() });
