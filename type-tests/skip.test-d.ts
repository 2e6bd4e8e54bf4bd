// this entry only: most of these targets have optional fields with no rule
import { createConverter, createPair, type Kit, type PairKit } from 'mapwright';
import { expectType } from 'tsd';

type Row = { id: number; name: string };
type Home = { city: string; zip?: string; street: string };
type User = { id: number; nick?: string; note?: string; home?: Home; 'a.b'?: string };
declare const row: Row;
declare const user: User;
const define = createConverter<Row, User>();
const into = () => user;
const isSaved = (from: Row) => from.id > 0;

// Optional keys and paths. Skipping a path does not build its parent.
expectType<User>(define(({ copy, skip }) => [copy('id'), skip('nick', 'note', 'home.zip', '["a.b"]')])(row));
define(({ copy, field, skip }) => [
  copy('id'),
  field('home.city', 'name'),
  field('home.street', 'name'),
  skip('home?.zip'),
]);
define(({ copy, skip }) => [copy('id'), skip('nick'), skip('nick')]);
// error: the target has no 'nikc'
define(({ copy, skip }) => [copy('id'), skip('note', 'nikc')]);
// error: the target has no 'home.zipp'
define(({ copy, skip }) => [copy('id'), skip('home.zipp')]);

// A required key needs `into`, which does not supply the parent of a path.
define(({ skip }) => [skip('id')], { into });
// error: 'id' is skipped, but the target requires it: set it, make it optional, or give the option into
define(({ skip }) => [skip('id')]);
// error: 'home.street' is skipped, but its parent requires it: set it, or skip the whole parent
define(({ field, skip }) => [field('home.city', 'name'), skip('id', 'home.street')], { into });

// Skipped and set.
// error: 'id' is both skipped and set
define(({ copy, skip }) => [copy('id'), skip('id')], { into });
// error: 'nick' is both skipped and set
define(({ obj, skip }) => [obj(() => ({ id: 1, nick: '' })), skip('nick')]);
// error: 'home' is both skipped and set
define(({ copy, field, skip }) => [copy('id'), field('home.city', 'name'), field('home.street', 'name'), skip('home')]);
// error: 'home.zip' is both skipped and set
define(({ copy, field, skip }) => [copy('id'), field('home', () => user.home), skip('home.zip')]);
// error: 'nick' is both skipped and given a default
define(({ copy, skip }) => [copy('id'), skip('nick')], { defaults: { nick: '' } });
// error: 'home' is both skipped and given a default
define(({ copy, skip }) => [copy('id'), skip('home')], { defaults: { home: { city: '', street: '' } } });
// error: 'home.zip' is both skipped and given a default
define(({ copy, skip }) => [copy('id'), skip('home.zip')], { defaults: { home: { city: '', street: '', zip: '' } } });
define(({ copy, skip }) => [copy('id'), skip('home.zip')], { defaults: { home: { city: '', street: '' } } });

// One branch may set what the other skips.
define(({ copy, skip, when }) => [when(isSaved, [copy('id')], [skip('id')])], { into });
define(({ copy, when }) => [copy('id'), when(isSaved, ({ skip }) => [skip('nick')])]);
// error: 'id' is skipped, but the target requires it
define(({ copy, skip, when }) => [when(isSaved, [copy('id')], [skip('id')])]);
// error: 'nick' is both skipped and set
define(({ copy, field, skip, when }) => [copy('id'), when(isSaved, [field('nick', 'name'), skip('nick')])]);
// error: 'nick' is both skipped and set
define(({ copy, field, skip, when }) => [copy('id'), when(isSaved, [field('nick', 'name')]), skip('nick')]);

// The branch that builds a skipped parent must build all of it.
declare const resident: { home: Home };
const toResident = createConverter<Row, { home: Home }>();
const inPlace = { into: () => resident };
toResident(
  ({ field, skip, when }) => [
    when(isSaved, [field('home.city', 'name'), field('home.street', 'name')], [skip('home')]),
  ],
  inPlace,
);
// error: no rule sets the target field 'home.street'
toResident(({ field, skip, when }) => [when(isSaved, [field('home.city', 'name')], [skip('home')])], inPlace);

// A shared list is checked with the options of each converter that uses it.
const generated = ({ skip }: Kit<object, { id: number }>) => [skip('id')] as const;
define((kit) => [...generated(kit)], { into });
// error: 'id' is skipped, but the target requires it
define((kit) => [...generated(kit)]);

// In a pair, `skip` belongs to one direction.
const pair = createPair<Row, User>();
pair(({ copy, forward, reverse }) => [copy('id'), forward.skip('nick'), reverse.skip('name')], {
  reverse: { into: () => row },
});
// error: in reverse, 'name' is skipped, but the target requires it
pair(({ copy, reverse }) => [copy('id'), reverse.skip('name')], { forward: { into } });
// error: in reverse, 'id' is both skipped and set
pair(({ copy, reverse }) => [copy('id'), reverse.skip('id', 'name')], { reverse: { into: () => row } });
// error: Property 'skip' does not exist
export type TwoWaySkip = PairKit<Row, User>['skip'];
