// Crosses each form of a rule with each container. In every cell, a value of the container is given
// to a target that wants a `Pub` inside it. A `Full` must be refused as a leak, a `Part` as
// incomplete, and a `Pub` must compile.
import { expect, test } from 'vitest';
import { compileLines } from './support/compile-lines.js';

const head = `import * as m from 'mapwright/strict';
type Pub = { name: string };
type Full = { name: string; pin: string };
type Part = { name?: string };
type Id = string & { readonly __brand: 'id' };
type Ways<Forward, Reverse> = Forward & { forward: Forward; reverse: Reverse };
interface Named { name: string }
interface Keyed<T> { a: T }
declare function the<T>(): T;`;

const CONTAINERS: Record<string, (item: string) => string> = {
  bare: (item) => item,
  optional: (item) => `{ item?: ${item} }`,
  nullable: (item) => `${item} | null`,
  array: (item) => `${item}[]`,
  'readonly array': (item) => `readonly ${item}[]`,
  tuple: (item) => `[Full, ${item}]`,
  'tuple with a rest': (item) => `[Full, ...${item}[]]`,
  dictionary: (item) => `Record<string, ${item}>`,
  'dictionary of ids': (item) => `Record<Id, ${item}>`,
  'dictionary of numbers': (item) => `Record<number, ${item}>`,
  'fixed record': (item) => `Record<'buyer' | 'seller', ${item}>`,
  intersection: (item) => `{ id: number } & ${item}`,
  union: (item) => `({ kind: 'a' } & ${item}) | { kind: 'b'; pin: string }`,
  'loose object': (item) => `{ [key: string]: unknown; item: ${item} }`,
  map: (item) => `Map<string, ${item}>`,
  iterable: (item) => `Iterable<${item}>`,
};

/** A value may also be given in one container, and wanted in another. */
const CROSSINGS: Record<string, [given: string, wanted: string]> = {
  'array as iterable': ['array', 'iterable'],
  'array as readonly array': ['array', 'readonly array'],
  'dictionary as one of ids': ['dictionary', 'dictionary of ids'],
  'dictionary as one of numbers': ['dictionary', 'dictionary of numbers'],
  'dictionary of numbers as one of text': ['dictionary of numbers', 'dictionary'],
  'dictionary as optional': ['dictionary', 'optional'],
  'fixed record as dictionary': ['fixed record', 'dictionary'],
  'loose object as optional': ['loose object', 'optional'],
  'bare as nullable': ['bare', 'nullable'],
};

const converter = (from: string, to: string, rules: string, factory = 'createConverter') =>
  `m.${factory}<${from}, ${to}>()((k) => [${rules}])`;
const field = (from: string, to: string, rule: string, factory?: string) =>
  converter(`{ v: ${from} }`, `{ v: ${to} }`, rule, factory);
const step = (from: string, to: string, text: string) =>
  field(from, to, `k.field('v', 'v', ${text})`);
const pair = (wire: string, domain: string, rules: string) =>
  field(wire, domain, rules, 'createPair');

// In a form, `Given` is the container as it is given, and `Wanted` as the target declares it.
const give = '() => the<Given>()';
const FORMS: Record<string, string> = {
  copy: field('Given', 'Wanted', "k.copy('v')"),
  'copy.snake': converter('{ my_v: Given }', '{ myV: Wanted }', "k.copy.snake('myV')"),
  'copy.rest': field('Given', 'Wanted', 'k.copy.rest({ v: 0 })'),
  'copy with a step': field('0', 'Wanted', `k.copy(['v'], ${give})`),
  'source path': field('{ in: Given }', 'Wanted', "k.field('v', 'v.in')"),
  'path behind ?.': field('{ in: Given } | null', 'Wanted | undefined', "k.field('v', 'v?.in')"),
  'target path': field('Given', '{ in: Wanted }', "k.field('v.in', 'v')"),
  when: field('Given', 'Wanted', "k.when(() => true, [k.copy('v')], [k.copy('v')])"),
  include: field('Given', 'Wanted', `k.include(${field('Given', 'Given', "k.copy('v')")})`),
  function: field('Given', 'Wanted', "k.field('v', (from) => from.v)"),
  step: step('Given', 'Wanted', '(v) => v'),
  'step of two sources': field('Given', 'Wanted', "k.field('v', ['v', 'v'], (_, v) => v)"),
  'async step': field('Given', 'Wanted', "k.copy('v', async (v) => v)", 'createAsyncConverter'),
  obj: field('Given', 'Wanted', 'k.obj((from) => ({ v: from.v }))'),
  'nested converter': step('0', 'Wanted', 'the<m.Converter<0, Given>>()'),
  'inferred converter': step(
    '{ v: Given }',
    '{ v: Wanted }',
    "m.createConverter<{ v: Given }>()((inner) => [inner.copy('v')])",
  ),
  lazy: step('0', 'Wanted', 'm.lazy(() => the<m.Converter<0, Given>>())'),
  withContext: step('0', 'Wanted', 'm.withContext(the<m.Converter<0, Given>>(), () => ({}))'),
  sequence: step('0', 'Wanted', `m.sequence((n: 0) => n, ${give})`),
  each: step('0[]', 'Wanted[]', `m.each(${give})`),
  record: step('Record<string, 0>', 'Record<string, Wanted>', `m.record(${give})`),
  'record of fixed keys': step("Record<'a', 0>", "Record<'a', Wanted>", `m.record(${give})`),
  'record of an interface': step('Keyed<0>', 'Keyed<Wanted>', `m.record(${give})`),
  optional: step('0 | undefined', 'Wanted | undefined', `m.optional(${give})`),
  nullable: step('0 | null', 'Wanted | null', `m.nullable(${give})`),
  nullAsUndefined: step('Given | null', 'Wanted | undefined', 'm.nullAsUndefined()'),
  'nullAsUndefined of a step': step('0 | null', 'Wanted | undefined', `m.nullAsUndefined(${give})`),
  withDefault: step('Given | undefined', 'Wanted', 'm.withDefault(the<Wanted>())'),
  'fallback of withDefault': step('Wanted | undefined', 'Wanted', 'm.withDefault(the<Given>())'),
  orElse: step('Given | undefined', 'Wanted | null', 'm.orElse(null)'),
  check: step('Given', 'Wanted', "m.check((v) => v !== v, '')"),
  'shared check': step('Given', 'Wanted', "m.check((v: Wanted) => v !== v, '')"),
  'each of a shared check': step(
    'Given[]',
    'Wanted[]',
    "m.each(m.check((v: Wanted) => v !== v, ''))",
  ),
  "union's branch": `m.createUnion<{ t: 'a' }, { v: Wanted }>()('t', { a: () => ({ v: the<Given>() }) })`,
  "union's fallback": `m.createUnion<{ t: 'a' | 'b' }, { v: Wanted }>()('t', { a: () => ({ v: the<Wanted>() }) }, { fallback: () => ({ v: the<Given>() }) })`,
  'pair, forward': pair(
    '0',
    'Wanted',
    "k.copy('v', the<Ways<m.Converter<0, Given>, m.Converter<Wanted, 0>>>())",
  ),
  'pair, reverse': pair(
    'Wanted',
    '0',
    "k.copy('v', the<Ways<m.Converter<Wanted, 0>, m.Converter<0, Given>>>())",
  ),
  'forward kit': pair(
    'Given',
    'Wanted',
    "k.forward.copy('v'), k.reverse.field('v', () => the<Given>())",
  ),
  'reverse kit': pair(
    'Wanted',
    'Given',
    "k.reverse.copy('v'), k.forward.field('v', () => the<Given>())",
  ),
  applyPatch: 'm.applyPatch(the<{ v: Wanted | undefined }>(), { v: the<Given>() })',
  assignPatch: 'm.assignPatch(the<{ v: Wanted | undefined }>(), { v: the<Given>() })',
};

const PROGRAMS = {
  leaking: { item: 'Full', says: /pin' (would leak|does not exist)|several keys would leak.*pin'/ },
  incomplete: {
    item: 'Part',
    says: /wrong type|not accept|not assignable|cannot be patched|may be undefined/,
  },
  // It is not the very type that is wanted, or the checks would leave at once.
  right: { item: '(Pub & { hello?: undefined })', says: /^$/ },
};

/** The cells that do not hold, each with its reason. One that comes to hold fails the test too. */
const EXCEPTIONS: { reason: string; cells: RegExp }[] = [
  {
    reason:
      'The compiler itself takes a dictionary of anything for a type whose keys are all optional. The dictionary may lack that key, so the program may be right.',
    cells: /^incomplete: .* in dictionary as optional$/,
  },
];

const PLACES = {
  ...Object.fromEntries(Object.keys(CONTAINERS).map((name) => [name, [name, name]])),
  ...CROSSINGS,
};

const valueCells = Object.entries(FORMS).flatMap(([form, code]) =>
  Object.entries(PLACES).flatMap(([place, [given, wanted]]) =>
    Object.entries(PROGRAMS).map(([program, { item, says }]) => ({
      name: `${program}: ${form} in ${place}`,
      code: `type Given = ${CONTAINERS[given](item)}; type Wanted = ${CONTAINERS[wanted]('Pub')}; ${code};`,
      says,
    })),
  ),
);

// A list is incomplete too if it has no rule for a field of the target, however that is wrapped.
const TARGETS: Record<string, string> = {
  bare: 'Pub',
  optional: 'Pub | undefined',
  nullable: 'Pub | null',
  'nullable interface': 'Named | null',
  intersection: '{ id?: never } & Pub',
  'fixed record': "Record<'name', string>",
  'loose object': '{ [key: string]: unknown; name: string }',
  'nullable union': 'Pub | { name: number } | null',
  'union with text': 'Pub | string',
  'union with a list': 'Pub | Pub[]',
};

const LISTS: Record<string, (rule: string) => string> = {
  converter: (rule) => converter('Pub', 'Wanted', rule),
  'async converter': (rule) => converter('Pub', 'Wanted', rule, 'createAsyncConverter'),
  'list with a pre hook': (rule) => converter('Pub', 'Wanted', `k.pre(() => {}), ${rule}`),
  'list with an add rule': (rule) => converter('Pub', 'Wanted', `k.add(() => [1]), ${rule}`),
  'forward list': (rule) =>
    converter(
      'Pub',
      'Wanted',
      `k.reverse.field('name', () => ''), ${rule.replace('k.', 'k.forward.')}`,
      'createPair',
    ),
  'reverse list': (rule) =>
    converter(
      'Wanted',
      'Pub',
      `k.forward.field('name', () => ''), ${rule.replace('k.', 'k.reverse.')}`,
      'createPair',
    ),
};

const listCells = Object.entries(LISTS).flatMap(([form, withRule]) =>
  Object.entries(TARGETS).flatMap(([place, target]) => [
    {
      name: `incomplete: ${form} in ${place}`,
      code: `type Wanted = ${target}; ${withRule('')};`,
      says: /no rule sets the target field 'name'/,
    },
    {
      name: `right: ${form} in ${place}`,
      code: `type Wanted = ${target}; ${withRule("k.copy('name')")};`,
      says: /^$/,
    },
  ]),
);

const cells = [...valueCells, ...listCells];

test.each(['typescript', 'typescript-7'])('each cell holds on %s', async (compiler) => {
  const said = await compileLines(
    head,
    cells.map(({ code }) => code),
    compiler,
  );
  const isExcepted = (name: string) => EXCEPTIONS.some(({ cells }) => cells.test(name));
  const surprises = cells.flatMap(({ name, says }, index) =>
    says.test(said[index]) === isExcepted(name)
      ? `${name}: ${said[index].slice(0, 230) || 'compiles'}`
      : [],
  );
  expect(surprises).toEqual([]);
});
