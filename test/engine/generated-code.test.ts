// What the generator writes for each kind of definition. After a change to the generator, run this
// file with `--update`, and read the difference in `generated/`.
import {
  check,
  createAsyncConverter,
  createConverter,
  createPair,
  createUnion,
  each,
  nullAsUndefined,
  nullable,
  optional,
  orElse,
  patchOf,
  withDefault,
} from 'mapwright';
import { explain } from 'mapwright/inspect';
import { expect, test } from 'vitest';

const define = createConverter();
const own = (value) => value;
const toLine = define(({ field }) => [field('qty', 'quantity')], { name: 'toLine' });

const definitions = {
  renames: () => define(({ copy, field }) => [copy('id'), field('name', 'user_name')]),
  steps: () =>
    define(({ field }) => [
      field('name', 'user_name', own),
      field('label', ['first', 'last'], own),
      field('kind', own),
    ]),
  paths: () =>
    define(({ field }) => [
      field('city', 'address.city'),
      field('zip', 'billing?.zip'),
      field('totals.net', 'net'),
      field('meta?.note', 'note'),
    ]),
  'odd-keys': () =>
    define(({ copy, field }) => [copy('constructor'), field('first name', '["a.b"]')]),
  helpers: () =>
    define(({ field }) => [
      field('plan', 'plan', withDefault('free')),
      field('nick', 'nick', orElse('guest')),
      field('bio', 'bio', nullAsUndefined()),
      field('age', 'age', optional(nullable(own))),
    ]),
  check: () => define(({ field }) => [field('qty', 'qty', check(own, 'must be positive'))]),
  each: () => define(({ field }) => [field('lines', 'items', each(toLine))]),
  when: () => define(({ field, when }) => [when(own, [field('a', 'x')], [field('a', 'y')])]),
  obj: () => define(({ copy, obj, skip }) => [copy('id'), skip('role'), obj(own)]),
  hooks: () => define(({ add, copy, post, pre }) => [pre(own), copy('id'), post(own), add(own)]),
  options: () =>
    define(({ copy }) => [copy('id', 'prefs')], {
      context: { locale: 'en' },
      defaults: { role: 'guest', prefs: { theme: 'light' } },
      requiredFields: ['id'],
    }),
  into: () => define(({ copy }) => [copy('id', 'name')], { into: own, requiredFields: ['id'] }),
  async: () =>
    createAsyncConverter()(({ copy, field }) => [copy('id'), field('team', 'team', own)]),
  pair: () => createPair()(({ field }) => [field('id', 'user_id'), field('city', 'home.city')]),
  union: () => createUnion()('type', { line: toLine, note: own }),
  patch: () => patchOf(define(({ field }) => [field('name', 'user_name'), field('rank', 'level')])),
};

/** The hash in a script's name would make each difference longer. */
const withoutHashes = (code) => code.replace(/^\/\/# .*\n/gm, '');

test.each(Object.keys(definitions))('the code for %s', async (name) => {
  const code = withoutHashes(explain(definitions[name](), { format: 'code' }));
  await expect(code).toMatchFileSnapshot(`generated/${name}.txt`);
});
