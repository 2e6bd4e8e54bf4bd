// The compiler and the run time each work out which keys `rest` copies. Here a definition is run,
// and its target is declared as the keys that came out. That compiles only if both agree.
import fc from 'fast-check';
import { createConverter } from 'mapwright/strict';
import { expect, test } from 'vitest';
import { checkFiles } from '../../bench/harness/count-instantiations.js';

const WORDS = [
  ['id'],
  ['user', 'name'],
  ['line', '1'],
  ['image', 'URLs'],
  ['sha256', 'sum'],
  ['é', 'tag'],
  ['a.b'],
];
const capital = (word) => word[0].toUpperCase() + word.slice(1);
const SPELLINGS = [
  (words) => words.join('_').toLowerCase(),
  (words) => words.join('-').toLowerCase(),
  (words) => words.map(capital).join(''),
  ([first, ...others]) => first + others.map(capital).join(''),
  (words) => `_${words.join('__')}`,
];
const quote = (key) => JSON.stringify(key);
const path = (key) => quote(`["${key}"]`);

/** Rules that name a key of the source or of the target. */
const OTHER_RULES = [
  () => [],
  ({ source }) => `kit.ignore(${quote(source)})`,
  ({ source }, at) => `kit.field('other${at}', ${path(source)})`,
  ({ source }, at) => `kit.field('other${at}', [${path(source)}], (value) => value)`,
  ({ target }) => `kit.field(${path(target)}, () => 'set')`,
  ({ source }) => `kit.when(() => true, [], [kit.ignore(${quote(source)})])`,
];

const keyChoice = fc.record({
  spell: fc.constantFrom(...SPELLINGS),
  other: fc.constantFrom(...OTHER_RULES),
});
const definitions = fc.record({
  copy: fc.constantFrom('copy', 'copy.snake', 'copy.kebab', 'copy.pascal', 'copy.camel'),
  choices: fc.tuple(...WORDS.map(() => keyChoice)),
  restAt: fc.nat(WORDS.length),
});

/** Runs rules on a source that has every key, each with its own name as its value. */
function run(rules) {
  const convert = createConverter()(new Function('kit', `return [${rules}];`));
  return convert(new Proxy({}, { get: (_source, key) => key, has: () => true }));
}

function writeProgram({ copy, choices, restAt }, alter = (keys) => keys) {
  const keys = choices.map(({ spell }, at) => spell(WORDS[at]));
  const rest = (shape) => `kit.${copy}.rest({ ${shape.map((key) => `${quote(key)}: 0`)} })`;
  const links = keys.map((key) => {
    const [[target, source]] = Object.entries(run([rest([key])]));
    return { target, source };
  });
  const rules = links.map((link, at) => choices[at].other(link, at));
  rules.splice(restAt, 0, rest(keys));
  const declare = (names) => `{ ${names.map((name) => `${quote(name)}: string`)} }`;
  const From = declare(links.map(({ source }) => source));
  const To = declare(alter(Object.keys(run(rules.flat())), links));
  return `import { createConverter } from 'mapwright/strict';
    createConverter<${From}, ${To}>()((kit) => [${rules.flat()}]);`;
}

const samples = fc.sample(definitions, { seed: 7, numRuns: 150 });

test('the compiler finds the keys that rest copies at run time', async () => {
  await expect(checkFiles(samples.map((sample) => writeProgram(sample)))).resolves.toBeDefined();
});

test('a target with one key fewer, or one more, does not compile', async () => {
  const [plain, ignored] = OTHER_RULES;
  const choices = WORDS.map((_words, at) => ({ spell: SPELLINGS[0], other: at ? plain : ignored }));
  const sample = { copy: 'copy.snake', choices, restAt: 0 };
  const fewer = writeProgram(sample, (keys) => keys.slice(1));
  const more = writeProgram(sample, (keys, [{ target }]) => [...keys, target]);
  await expect(checkFiles([fewer])).rejects.toThrow("rest would copy 'user_name'");
  await expect(checkFiles([more])).rejects.toThrow("no rule sets the target field 'id'");
});
