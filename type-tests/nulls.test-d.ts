import {
  check,
  createAsyncConverter,
  createConverter,
  createPair,
  nullAsUndefined,
  orElse,
  type Pair,
} from 'mapwright';
import { integerText } from 'mapwright/codecs';

type PetRow = { pet_name: string };
type Pet = { name: string };
type Row = { pet?: PetRow | null; nick?: string | null; tags: string[] | null };

const pet = createPair<PetRow, Pet>()(({ field }) => [field('name', 'pet_name')]);

createConverter<Row, { pet?: Pet; size?: number; bio?: string; nick: string; tags: string[] }>()(({ field }) => [
  field('pet', 'pet', nullAsUndefined(pet.forward)),
  field(
    'size',
    'nick',
    nullAsUndefined((nick) => nick.length),
  ),
  field('bio', 'nick', nullAsUndefined()),
  field('nick', 'nick', orElse('guest')),
  field('tags', 'tags', orElse([])),
]);

createAsyncConverter<Row, { size?: number }>()(({ field }) => [
  field(
    'size',
    'nick',
    nullAsUndefined(async (nick) => nick.length),
  ),
]);

createPair<Row, { pet?: Pet; nick?: string; tags: string[] }>()(({ field }) => [
  field('pet', 'pet', nullAsUndefined(pet)),
  field('nick', 'nick', nullAsUndefined()),
  field('tags', 'tags', orElse([])),
]);

export const count: Pair<string | null, number | undefined> = nullAsUndefined(integerText);

// error: 'reverse' does not exist
nullAsUndefined(pet.forward).reverse;

type Login = { name: string; password: string };
const define = createConverter<{ user: Login | null }, { user?: Pet }>();
const named = check((login: Login) => login.name !== '', 'has no name');

// error: 'user.password' would leak
define(({ field }) => [field('user', 'user', nullAsUndefined())]);
// error: 'user.password' would leak
define(({ field }) => [field('user', 'user', nullAsUndefined(named))]);
// error: 'user.password' would leak
define(({ field }) => [field('user', 'user', orElse({ name: '', password: '' }))]);
