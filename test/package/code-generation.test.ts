import { describe, expect, test } from 'vitest';
import { installedPackage } from './support/installed-package.js';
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
    expect(await convert([refusal], setUp)).toEqual({ results: sampleResults, outcomes: ['EvalError'] });
  });
});
