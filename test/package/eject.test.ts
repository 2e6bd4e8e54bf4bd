import { cpSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { fromJmap, fromSchemorfer } from 'mapwright/stored';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { depot, jmap, joined, ODD_NAMES, ticket } from '../stored/support.js';
import { binPath, cliProject } from './support/cli.js';
import { root } from './support/manifest.js';

const CODE = `'); globalThis.ran = true; /* \n */`;
const functions = { [CODE]: (value) => [value], '> b': (value, source) => value > source.b };

const CONVERSIONS = [
  'direct',
  'toString',
  'toNumber',
  'toBoolean',
  'toUpperCase',
  'toLowerCase',
  'trim',
  'dateFormat',
  'custom',
];
const treeOf = (names, type) => Object.fromEntries(names.map((name) => [name, type]));
const conversion = (name, defaultValue?) =>
  jmap({ a: 'String' }, { b: 'Number', unmapped: 'Boolean' }, [
    ['a', 'b', name, { defaultValue, customFunction: CODE }],
  ]);
const odd = { ...treeOf(ODD_NAMES, 'String'), 'in.side': [{ o: treeOf(ODD_NAMES, 'Number') }] };
const oddIds = ODD_NAMES.flatMap((name) => [name, `in.side/o/${name}`]);
const whole = { a: { x: 'String' }, b: [{ y: 'Number' }], c: 'Array' };

const keywords = {
  $map: {
    empty: {},
    constant: { $default: { list: [1, null] } },
    deep: { er: { $from: 'a::b::0', $default: 'none' }, parent: { $from: 'a' } },
    both: {
      $if: [
        { $from: 'a', $is: 1 },
        { $prop: 'a', $typeof: 'number' },
      ],
      $else: { $from: 'b' },
    },
    kept: {
      $from: 'b',
      $if: { $from: 'a', $condition: { $const: '> b', $type: 'from' } },
      $then: { $value: null },
    },
    defaultTested: {
      $default: 1,
      $if: [
        { $from: 'a', $is: [1, null] },
        { $from: 'c', $typeof: 'number' },
      ],
      $then: { $from: 'a' },
      $else: { $value: 'no' },
    },
    defaultInCondition: {
      $default: 2,
      $if: { $from: 'a', $condition: { $const: '> b', $type: 'const' } },
    },
    renamed: {
      $from: 'a',
      $rename: { $source: [1, null, 'TRUE'], $target: [{}, 'null', 2] },
      $apply: CODE,
    },
  },
};
const oddMap = {
  $map: Object.fromEntries(
    ODD_NAMES.map((name) => [name, { [name]: { $from: `${name}::${name}`, $default: name } }]),
  ),
};

const value = fc.constantFrom(
  undefined,
  null,
  '',
  0,
  1,
  2.5,
  true,
  ' Ab ',
  'TRUE',
  '12.5',
  '2024-01-01',
  [],
  {
    b: ['x'],
  },
);
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const list = (item) => fc.oneof({ arbitrary: fc.array(item, { maxLength: 3 }), weight: 8 }, value);
const loose = some(
  treeOf(['a', 'b', 'c', 'ref', 'class', 'state', 'fee', 'place', 'empty'], value),
);
const oddValues = some(treeOf(ODD_NAMES, value));
const side = (key, inner) => list(some({ [key]: value, in: list(some({ [inner]: value })) }));

/** Each is a mapping, its sources, and its options. */
const cases = [
  [depot, some({ depot_code: value, crates: list(some({ kg: value })) })],
  [joined, some({ a: side('x', 'p'), b: some({ list: side('y', 'q') }) })],
  ...CONVERSIONS.flatMap((name) => [
    [conversion(name), loose],
    [conversion(name, 'none'), loose],
  ]),
  [
    jmap(whole, whole, [
      ['a', 'a'],
      ['b', 'b', 'direct', { defaultValue: [] }],
      ['c', 'c'],
    ]),
    loose,
  ],
  [
    jmap(whole, whole, [
      ['a/x', 'a/x', 'trim', { defaultValue: null }],
      ['b', 'b'],
    ]),
    loose,
  ],
  [jmap({}, {}, []), loose],
  [
    {
      ...jmap(
        odd,
        odd,
        oddIds.map((id) => [id, id]),
      ),
      source: { ...jmap(odd, {}, []).source, name: 'Date */' },
    },
    fc
      .tuple(oddValues, list(some({ o: oddValues })))
      .map(([top, items]) => ({ ...top, 'in.side': items })),
  ],
  [ticket, loose],
  [keywords, loose],
  [keywords, loose, { keepNulls: false, mergeUnmapped: true }],
  [oddMap, some(treeOf(ODD_NAMES, oddValues))],
];

function compile(files) {
  const program = ts.createProgram(files, {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    declaration: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    types: [],
    skipLibCheck: true,
  });
  program.emit();
  return ts.getPreEmitDiagnostics(program).map(({ file, start = 0, messageText }) => {
    const line = file?.text.slice(start).split('\n')[0];
    return `${file?.fileName.split('/').pop()}: ${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
}

const outcome = ({ ok, value, error }) =>
  ok ? { value } : error.issues.map(({ path, sourcePath }) => [path, sourcePath]);

test('what eject prints compiles strictly, and gives the same results and the same places of issues', async () => {
  const cli = await cliProject();
  for (const [index, [mapping, , options]] of cases.entries()) {
    cli.write(`${index}.json`, JSON.stringify(mapping));
    const printed = await cli.run(
      `eject ${index}.json${options ? ' --no-keep-nulls --merge-unmapped' : ''}`,
    );
    expect(printed).toMatchObject({ code: 0, stderr: '' });
    cli.write(`${index}.mts`, printed.stdout);
  }
  cli.write(
    'use.mts',
    `import { convert } from './0.mjs';\nexport const weight: string | undefined = convert({}).loads?.[0]?.weight;`,
  );
  const diagnostics = compile([...cases.keys(), 'use'].map((name) => cli.path(`${name}.mts`)));
  expect(diagnostics).toEqual([
    expect.stringMatching(/^use.mts.*Type 'number \| undefined' is not assignable/),
  ]);

  for (const [index, [mapping, sources, options]] of cases.entries()) {
    const module = await import(pathToFileURL(cli.path(`${index}.mjs`)).href);
    const ejected = module.convert ?? module.createConvert(functions);
    const loaded = (mapping.$map ? fromSchemorfer : fromJmap)(mapping, { functions, ...options });
    for (const source of fc.sample(sources, { seed: index, numRuns: 150 })) {
      expect(outcome(ejected.safe(source)), `case ${index}`).toEqual(outcome(loaded.safe(source)));
    }
  }
  expect(globalThis.ran).toBeUndefined();
}, 180_000);

test('--using takes a stored mapping, and --functions its table', async () => {
  const cli = await cliProject({
    'depot.jmap': JSON.stringify(depot),
    'maps/double.json': '{"$map":{"b":{"$from":"a","$apply":"value * 2"}}}',
    'maps/table.mjs': `export const functions = { 'value * 2': (value) => value * 2 };`,
    'maps/config.json':
      '{"version":1,"profiles":{"p":{"using":"double.json","functions":"table.mjs"}}}',
  });
  const convert = async (args, input) =>
    JSON.parse((await cli.run(`convert --from json ${args}`, input)).stdout);
  expect(await convert('-u depot.jmap', '{"depot_code":"a"}')).toEqual({ site: { code: 'A' } });
  expect(await convert('-u maps/double.json --functions maps/table.mjs', '{"a":2}')).toEqual({
    b: 4,
  });
  expect(await convert('--config maps/config.json --merge-unmapped', '{"a":2,"c":1}')).toEqual({
    b: 4,
    c: 1,
  });
  expect((await cli.run('explain -u depot.jmap')).stdout).toMatch(/depot_code.*toUpperCase/);
}, 60_000);

test.each([
  ['eject', 'needs one file'],
  ['eject none.jmap', 'there is no file none.jmap'],
  ['eject broken.json', 'broken.json: '],
  ['eject old.jmap', 'old.jmap: version: expected one of "1.0"'],
  ['eject name.json', 'no path can spell'],
  ['explain -u code.json', 'no function for "x" (--functions'],
  ['explain -u code.json --functions m.mjs', 'exports no object named functions'],
  ['explain -u m.mjs --functions m.mjs', '--functions needs a stored mapping'],
])(
  '%s is a wrong call',
  async (args, words) => {
    const cli = await cliProject({
      'broken.json': '{',
      'old.jmap': JSON.stringify({ ...depot, version: '0.9' }),
      'name.json': JSON.stringify({ $map: { 'a"].b': {} } }),
      'code.json': '{"$map":{"a":{"$apply":"x"}}}',
      'm.mjs': 'export default () => 1;',
    });
    expect(await cli.run(args)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  },
  60_000,
);

test('serve gives --functions to /v1/execute', async () => {
  const cli = await cliProject({
    'table.mjs': 'export const functions = { twice: (value) => value * 2 };',
  });
  const { output } = cli.start('serve --execute --port 0 --functions table.mjs');
  await expect.poll(() => output.stdout, { timeout: 30_000 }).toMatch(/^http.*\n/);
  const response = await fetch(`${output.stdout.trim()}/v1/execute`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({
      mapping: { $map: { b: { $from: 'a', $apply: 'twice' } } },
      data: { a: 2 },
    }),
  });
  expect(await response.json()).toEqual({ b: 4 });
}, 60_000);

test.each([
  ['await import', 'js'],
  ['createRequire(import.meta.url)', 'cjs'],
])(
  'only jsonSchema needs Ajv, under %s',
  async (load, extension) => {
    const cli = await cliProject({
      'package.json': '{"type":"module"}',
      'main.js': `import { createRequire } from 'node:module';
      const { fromSchemorfer, jsonSchema } = ${load}('./dist/stored.${extension}');
      console.log(fromSchemorfer({ $map: { a: { $default: 1 } } })({}).a);
      console.log(jsonSchema({ format: 'email' })['~standard'].validate('no').issues.length);`,
    });
    cpSync(dirname(await binPath()), cli.path('dist'), { recursive: true });
    const run = () => cli.run([], '', cli.path('main.js'));
    const install = (name) =>
      symlinkSync(join(root, 'node_modules', name), cli.path(`node_modules/${name}`), 'junction');
    expect(await run()).toMatchObject({
      stdout: '1\n',
      stderr: expect.stringContaining('needs version 8 of the package ajv'),
    });
    install('ajv');
    expect((await run()).stderr).toContain('"format" needs the package ajv-formats');
    install('ajv-formats');
    expect(await run()).toEqual({ code: 0, stdout: '1\n1\n', stderr: '' });
  },
  60_000,
);
