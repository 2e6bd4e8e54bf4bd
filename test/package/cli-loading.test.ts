import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cliProject } from './support/cli.js';
import { linesOf } from './support/cli-mappings.js';

const convert = (file: string) => `convert --from ndjson --using ./${file}`;
const tsconfig = (compilerOptions: object) => JSON.stringify({ compilerOptions });

async function resultsOf(files: Record<string, string>, file = 'm.ts', input = '{"id":1}\n') {
  const { code, stdout, stderr } = await (await cliProject(files)).run(convert(file), input);
  expect(code, stderr).toBe(0);
  return linesOf(stdout);
}

describe('imports', () => {
  test.each(['ts', 'mjs'])('bindings are live, and a default may be null, in .%s', async (ext) => {
    const files = {
      [`count.${ext}`]: 'export let count = 0; export const bump = () => { count++; };',
      [`null.${ext}`]: 'export default null;',
      'native.mjs':
        'export let calls = 0; export const call = () => { calls++; }; export default null;',
      'data.json': '{"default":"a","other":"b"}',
      [`m.${ext}`]: `#!/usr/bin/env node
        import { bump, count } from './count.${ext}';
        import nothing from './null.${ext}';
        import native, { call, calls } from './native.mjs';
        import data from './data.json' with { type: 'json' };
        import path from 'node:path';
        const late = await import('./count.${ext}');
        export default () => {
          bump();
          call();
          return { counts: [count, calls, late.count], nothing, native, data, name: path.basename('a/b') };
        };`,
    };
    const rest = { nothing: null, native: null, data: { default: 'a', other: 'b' }, name: 'b' };
    expect(await resultsOf(files, `m.${ext}`, '{}\n{}\n')).toEqual([
      { counts: [1, 1, 1], ...rest },
      { counts: [2, 2, 2], ...rest },
    ]);
  });

  test('a CommonJS package gives the same to its first and its second importer', async () => {
    const reader = `
      import plain, { Hidden, method } from 'plain';
      import compiled, { named } from 'compiled';
      export const read = () => [plain(), Hidden.size, typeof method, compiled(), named];`;
    const results = await resultsOf({
      'node_modules/plain/index.js':
        'module.exports = Object.assign(() => 1, { Hidden: class { static size = 2 }, method() {} });',
      'node_modules/compiled/index.js':
        'exports.__esModule = true; exports.default = () => 3; exports.named = 4;',
      'a.ts': reader,
      'b.ts': reader,
      'c.ts': reader,
      'm.ts': `import * as a from './a'; import * as b from './b.js';
        export default () => ({ a: a.read(), b: b.read(), c: require('./c.ts').read() });`,
    });
    const read = [1, 2, 'function', 3, 4];
    expect(results).toEqual([{ a: read, b: read, c: read }]);
  });

  test('a .cts file may set module.exports', async () => {
    const files = { 'm.cts': 'module.exports = (row: object) => ({ row });' };
    expect(await resultsOf(files, 'm.cts')).toEqual([{ row: { id: 1 } }]);
  });
});

describe('tsconfig paths', () => {
  test('are loaded, and --incremental sees the files behind them', async () => {
    const cli = await cliProject({
      'base.json': tsconfig({ paths: { '@/*': ['./lib/*'] } }),
      'tsconfig.json': '{ /* shared */ "extends": "./base.json", }',
      'lib/rate.ts': "export { rate } from '@/deep/value.js';",
      'lib/deep/value.ts': 'export const rate: number = 1;',
      'm.ts': "import { rate } from '@/rate'; export default () => ({ rate });",
      'in/a.ndjson': '{}\n',
    });
    const batch = async () =>
      (await cli.run('batch --in in --out out --using ./m.ts --incremental')).stderr;
    expect(await batch()).toContain('1 converted');
    expect(await batch()).toContain('1 unchanged');
    cli.write('lib/deep/value.ts', 'export const rate: number = 2;');
    expect(await batch()).toContain('1 converted');
    expect(cli.read('out/a.ndjson')).toBe('{"rate":2}\n');
  });

  const withPackage = {
    'node_modules/rates/index.js': 'exports.rate = 5;',
    'types/rates.d.ts': 'export declare const rate: number;',
    'm.ts': "import { rate } from 'rates'; export default () => ({ rate });",
  };

  test.each([
    ['leads to declarations', tsconfig({ paths: { rates: ['./types/rates.d.ts'] } })],
    ['extends what is not installed', '{ "extends": "@tsconfig/absent/tsconfig.json" }'],
  ])('a package is still loaded if the tsconfig %s', async (_name, text) => {
    expect(await resultsOf({ ...withPackage, 'tsconfig.json': text })).toEqual([{ rate: 5 }]);
  });

  test('an import that is not found names a tsconfig that cannot be read', async () => {
    const cli = await cliProject({
      'tsconfig.json': '{ "extends": "./absent.json" }',
      'm.ts': "export { default } from '@/rate';",
    });
    const { code, stderr } = await cli.run(convert('m.ts'));
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/@\/rate.*tsconfig.json cannot be read/),
    ]);
  });
});

describe('decorators', () => {
  const mapping = (decorator: string, body: string, onClass = '') => `
    const seen: unknown[] = [];
    const mark = ${decorator};
    ${onClass} class Price { ${body} }
    export default () => ({ total: new Price().total(), seen });`;
  const METHOD = '@mark total() { return 2; }';

  test.each([
    ['wraps a method', '(method) => function () { return method.call(this) * 2; }', METHOD, ''],
    ['reads its name', '(_method, context) => { seen.push(context.name); }', METHOD, ''],
    ['asks for its kind', '(_method, { kind }) => { seen.push(kind); }', METHOD, ''],
    ['sets a field', '() => (n) => n * 2', '@mark n = 1; total() { return this.n; }', ''],
    ['is on a class', '(_class, context) => { seen.push(context.name); }', 'total() {}', '@mark'],
  ])('a standard one that %s is refused', async (_name, decorator, body, onClass) => {
    const cli = await cliProject({
      'tsconfig.json': '{ "compilerOptions": {\n// "experimentalDecorators": true\n} }',
      'm.ts': mapping(decorator, body, onClass),
    });
    const { code, stderr } = await cli.run(convert('m.ts'), '{}\n');
    expect([code, stderr]).toEqual([2, expect.stringContaining('m.ts has a standard decorator')]);
  });

  test('legacy ones run with no tsconfig', async () => {
    const files = {
      'mark.ts': `export const seen: unknown[] = [];
        export const mark = () => (_target, key, descriptor) => {
          seen.push(key ?? 'class');
          if (descriptor?.value) descriptor.value = () => 4;
        };`,
      'm.ts': `import { mark, seen } from './mark';
        @mark() class Price { @mark() total(@mark() _unit?: string) { return 2; } }
        export default () => ({ total: new Price().total(), seen, clean: !('kind' in Object('')) });`,
    };
    expect(await resultsOf(files)).toEqual([
      { total: 4, seen: ['total', 'total', 'class'], clean: true },
    ]);
  });

  test('legacy ones may stand on fields, as in an entity', async () => {
    const entity = `const columns: string[] = [];
      const column = (_target: object, key: string) => void columns.push(key);
      class Order { @column id!: string; @column size = 3; }
      export default () => ({ columns, order: new Order() });`;
    expect(await resultsOf({ 'm.ts': entity })).toEqual([
      { columns: ['id', 'size'], order: { size: 3 } },
    ]);
  });

  test('experimentalDecorators settles one that serves both kinds', async () => {
    const results = await resultsOf({
      'base.json': '{ "compilerOptions": { "experimentalDecorators": true, }, } // legacy',
      'tsconfig.json': '{ "extends": ["./base"] }',
      'm.ts': mapping('(_target, key) => { seen.push(key.kind ? key.name : key); }', METHOD),
    });
    expect(results).toEqual([{ total: 2, seen: ['total'] }]);
  });
});

describe('with no local install', () => {
  const BODY = "createConverter()(({ field }) => [field('n', 'id', integerText)])";
  const ESM = `
    import 'mapwright';
    import 'mapwright/files';
    import { createConverter } from 'mapwright/strict';
    import { integerText } from 'mapwright/codecs';
    export default ${BODY};`;
  const FILES = {
    'm.ts': ESM,
    'm.mjs': ESM,
    'nested.ts': "export { default } from './m.mjs';",
    'm.cjs': `const { createConverter } = require('mapwright');
      const { integerText } = require('mapwright/codecs');
      module.exports = ${BODY};`,
  };

  test.each(Object.keys(FILES))('the running copy serves %s', async (file) => {
    const cli = await cliProject(FILES);
    rmSync(cli.path('node_modules/mapwright'));
    const { stdout, stderr } = await cli.run(convert(file), '{"id":"7"}\n');
    expect(stdout, stderr).toBe('{"n":7}\n');
  });

  test('an installed copy comes first', async () => {
    const cli = await cliProject({
      'app/node_modules/mapwright/index.js': "exports.copy = 'local';",
      'app/m.ts': "import { copy } from 'mapwright'; export default () => ({ copy });",
    });
    expect((await cli.run(convert('app/m.ts'), '{}\n')).stdout).toBe('{"copy":"local"}\n');
  });
});
