import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { installedPackage } from './support/installed-package.js';
import { entries } from './support/manifest.js';
import { run } from './support/run.js';
import { sampleResults } from './support/samples.js';
import { scratchFolder } from './support/scratch-folder.js';

const refusal = '--disallow-code-generation-from-strings';

describe.each([
  ['import', "await import('mapwright')"],
  ['require', "createRequire(import.meta.url)('mapwright')"],
])('under %s', (_loader, load) => {
  /** Converts the samples in a new process, and tells how its calls to `Function` ended. */
  async function convert(flags: string[], setUp = '') {
    const script = `
      import { createRequire } from 'node:module';
      import { convertSamples } from ${JSON.stringify(new URL('./support/samples.js', import.meta.url))};
      const outcomes = new Set();
      const watch = (target, args) => {
        try {
          const made = target(...args);
          outcomes.add('compiled');
          return made;
        } catch (error) {
          outcomes.add(error.name);
          throw error;
        }
      };
      globalThis.Function = new Proxy(Function, { construct: watch, apply: (target, _, args) => watch(target, args) });
      const mapwright = ${load};
      ${setUp}
      const results = await convertSamples(mapwright);
      console.log(JSON.stringify({ results, outcomes: [...outcomes] }));`;
    const folder = scratchFolder((await installedPackage()).bare, { 'convert.mjs': script });
    const { stdout, stderr } = await run(process.execPath, [...flags, 'convert.mjs'], folder);
    expect(stderr).toBe('');
    return JSON.parse(stdout);
  }

  test('Node generates code by default', async () => {
    expect(await convert([])).toEqual({ results: sampleResults, outcomes: ['compiled'] });
  });

  test('codegen: false never calls Function', async () => {
    const setUp = 'mapwright.configure({ codegen: false });';
    expect(await convert([], setUp)).toEqual({ results: sampleResults, outcomes: [] });
  });

  test.each([
    ['by default', ''],
    ['with codegen: true', 'mapwright.configure({ codegen: true });'],
  ])(`${refusal} makes converters fall back quietly %s`, async (_name, setUp) => {
    expect(await convert([refusal], setUp)).toEqual({
      results: sampleResults,
      outcomes: ['EvalError'],
    });
  });
});

test.each([
  ['no draft', { type: 'string' }],
  ['a draft', { $schema: 'http://json-schema.org/draft-07/schema#' }],
])(`under ${refusal}, jsonSchema says why it refuses a schema with %s`, async (_name, schema) => {
  const script = `
    import { jsonSchema } from 'mapwright/stored';
    try {
      jsonSchema(${JSON.stringify(schema)});
    } catch ({ name, message, cause }) {
      console.log(JSON.stringify({ name, message, cause: cause.name }));
    }`;
  const folder = scratchFolder((await installedPackage()).equipped, { 'schema.mjs': script });
  const { stdout } = await run(process.execPath, [refusal, 'schema.mjs'], folder);
  expect(JSON.parse(stdout)).toEqual({
    name: 'ConverterError',
    message: expect.stringContaining('jsonSchema needs generated code'),
    cause: 'EvalError',
  });
});

describe('under the edge-light condition', () => {
  const needsNode = ['mapwright/files', 'mapwright/cli'];
  const portable = entries.filter(({ name }) => !needsNode.includes(name));

  async function bundleAll(conditions: string[]) {
    const contents = portable
      .map(({ name }, index) => `export * as entry${index} from '${name}';`)
      .join('\n');
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: (await installedPackage()).equipped },
      bundle: true,
      format: 'esm',
      conditions,
      external: ['fp-ts', 'io-ts', 'luxon', '@photostructure/tz-lookup'],
      write: false,
    });
    return outputFiles[0].text;
  }

  test('no entry holds a call of Function', async () => {
    const call = /\bFunction\(/;
    expect(call.test(await bundleAll([]))).toBe(true);
    expect(call.test(await bundleAll(['edge-light']))).toBe(false);
  });

  test('converters give the same results, even with codegen: true', async () => {
    const script = `
      import * as mapwright from 'mapwright';
      import { convertSamples } from ${JSON.stringify(new URL('./support/samples.js', import.meta.url))};
      mapwright.configure({ codegen: true });
      console.log(JSON.stringify([import.meta.resolve('mapwright'), await convertSamples(mapwright)]));`;
    const folder = scratchFolder((await installedPackage()).bare, { 'convert.mjs': script });
    const { stdout } = await run(
      process.execPath,
      ['--conditions=edge-light', 'convert.mjs'],
      folder,
    );
    expect(JSON.parse(stdout)).toEqual([expect.stringContaining('/dist/edge/'), sampleResults]);
  });
});
