import { checkNatively } from '../harness/check-natively.js';
import { checkFiles, countInstantiations } from '../harness/count-instantiations.js';
import { styles, writeFiles } from '../harness/sample-project.js';

/** Each ten fields repeat the mix of the flat mapping: seven renames, one path and two functions. */
function fieldAt(index) {
  const [from, to] = [`source_${index}`, `to${index}`];
  const type = ['string', 'number', 'boolean'][index % 3];
  switch (index % 10) {
    case 7:
      return [`${from}: { leaf: ${type} }`, `${to}: ${type}`, `field('${to}', '${from}.leaf')`];
    case 8:
      return [`${from}: string`, `${to}: number`, `field('${to}', (from) => from.${from}.length)`];
    case 9:
      return [
        `${from}: number`,
        `${to}: string`,
        `field('${to}', '${from}', (value) => value.toFixed(2))`,
      ];
    default:
      return [`${from}: ${type}`, `${to}: ${type}`, `field('${to}', '${from}')`];
  }
}

const converterOf = (length) => () => {
  const fields = Array.from({ length }, (_, index) => fieldAt(index));
  const column = (index) => fields.map((parts) => parts[index]).join(',\n');
  return countInstantiations(
    `import { createConverter } from 'mapwright';`,
    `interface From { ${column(0)} }
     interface To { ${column(1)} }
     const convert = createConverter<From, To>()(({ field }) => [${column(2)}]);
     export const use = (from: From): To => convert(from);`,
  );
};

const KEYS = Array.from({ length: 30 }, (_, index) => `key${index}`);

/** Counts a second definition, since the first also pays for what a program works out only once. */
const thirtyKeys = (writeRule) => () => {
  const define = (name) => {
    const keys = KEYS.map((key) => `${name}${key}`);
    const members = keys.map(
      (key, index) => `${key}: ${['string', 'number', 'boolean'][index % 3]}`,
    );
    return `interface From${name} { ${members} }
      interface To${name} { ${members} }
      const shape${name} = { ${keys.map((key) => `${key}: 0`)} };
      export const ${name} = createConverter<From${name}, To${name}>()(({ copy }) => [${writeRule(keys, `shape${name}`)}]);`;
  };
  return countInstantiations(
    `import { createConverter } from 'mapwright/strict';\n${define('first')}`,
    define('second'),
  );
};

const FILE_COUNT = 100;
const checkProject = (style) => checkFiles(writeFiles(styles[style], FILE_COUNT));
const instantiationsPerFile = (style) => async () =>
  Math.round((await checkProject(style)).instantiations / FILE_COUNT);
const cpuTime = (style) => async () => Math.round((await checkProject(style)).cpuMs);
const nativeTime = (style) => () => checkNatively(writeFiles(styles[style], FILE_COUNT));

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'Type-checking one converter',
    note: 'Growth counts as linear if twice the fields cost at most 2.1 times as much.',
    unit: 'instantiations',
    contenders: {
      '50 fields': converterOf(50),
      '100 fields': converterOf(100),
      '200 fields': converterOf(200),
    },
    targets: {
      '100 fields': { against: '50 fields', atMost: 2.1 },
      '200 fields': [{ atMost: 100_000 }, { against: '100 fields', atMost: 2.1 }],
    },
  },
  {
    title: 'Type-checking a project of 100 files with 15 mixed fields each: work for each file',
    unit: 'instantiations',
    contenders: {
      Zod: instantiationsPerFile('zod'),
      converter: instantiationsPerFile('converter'),
      pair: instantiationsPerFile('pair'),
    },
    targets: { converter: { atMost: 5441 }, pair: { atMost: 9169 } },
  },
  {
    title: 'Type-checking that project with TypeScript 5.9: CPU time',
    note: 'It counts reading the files and the declarations that they import, and checking the files.',
    unit: 'ms',
    turns: 3,
    contenders: {
      Zod: cpuTime('zod'),
      'hand-written': cpuTime('byHand'),
      converter: cpuTime('converter'),
      pair: cpuTime('pair'),
    },
    targets: { converter: { against: 'Zod', atMost: 2 } },
  },
  {
    title: 'Type-checking one more converter that copies 30 keys',
    unit: 'instantiations',
    contenders: {
      listed: thirtyKeys((keys) => `copy(${keys.map((key) => `'${key}'`)})`),
      rest: thirtyKeys((_keys, shape) => `copy.rest(${shape})`),
    },
    targets: { rest: { against: 'listed', atMost: 1.03 } },
  },
  {
    title: 'Type-checking the project of 100 files with TypeScript 7, on one thread',
    unit: 'ms',
    turns: 3,
    contenders: {
      Zod: nativeTime('zod'),
      'hand-written': nativeTime('byHand'),
      converter: nativeTime('converter'),
      pair: nativeTime('pair'),
    },
  },
];
