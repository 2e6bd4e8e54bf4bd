import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { bundleSize, converterProgram } from '../support/bundle-size.js';
import { manifest, root } from './support/manifest.js';
import { scratchFolder } from './support/scratch-folder.js';

const strictProgram = converterProgram.replace('mapwright', 'mapwright/strict');
const load = (code) =>
  import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);

/** Text that minifying leaves alone, by the part of the library that holds it. */
const traces = {
  generator: 'buildKeyByKey',
  scheduler: 'isAtBarrier',
  printer: '[Circular]',
};

async function listParts(program, conditions) {
  const { code } = await bundleSize(program, conditions);
  return Object.keys(traces).filter((part) => code.includes(traces[part]));
}

describe.each([
  ['a browser', []],
  ['edge-light', ['edge-light']],
])('a bundle for %s', (_name, conditions) => {
  test('that uses createConverter from strict is at most 14.5 kB, minified and gzipped', async () => {
    const { code, gzipped } = await bundleSize(strictProgram, conditions);
    expect((await load(code)).toUser({ id: 1, user_name: 'ada' })).toEqual({ id: 1, name: 'ada' });
    expect(gzipped).toBeLessThanOrEqual(14_500);
  });

  test('holds the scheduler only with an async factory', async () => {
    expect(await listParts(strictProgram, conditions)).toEqual([]);
    const asyncProgram = strictProgram.replaceAll('createConverter', 'createAsyncConverter');
    expect(await listParts(asyncProgram, conditions)).toEqual(['scheduler']);
  });

  test('holds no generator for any other export', async () => {
    const entries = ['', '/strict', '/codecs', '/values', '/stored', '/http'];
    const lines = await Promise.all(
      entries.map(async (entry, at) => {
        const names = Object.keys(await import(`mapwright${entry}`)).filter(
          (name) => name !== 'configure',
        );
        return `export { ${names.map((name) => `${name} as ${name}${at}`)} } from 'mapwright${entry}';`;
      }),
    );
    expect(await listParts(lines.join('\n'), conditions)).toEqual(['scheduler']);
  });
});

describe('the generator', () => {
  const program = `
    import { configure, createConverter } from 'mapwright/strict';
    import { integerText, setOf } from 'mapwright/codecs';
    configure({ codegen: true });
    export const toUser = createConverter()(({ field }) => [field('ids', 'user_ids', setOf(integerText))]);`;

  test("comes into a browser's bundle with configure, and runs", async () => {
    const { toUser } = await load((await bundleSize(program)).code);
    expect(String(toUser)).toContain('from.user_ids');
    expect(toUser({ user_ids: ['7'] })).toEqual({ ids: new Set([7]) });
  });

  test('stays out of an edge-light bundle even then', async () => {
    expect(await listParts(program, ['edge-light'])).not.toContain('generator');
  });

  test("is in a Worker's bundle with no setting", async () => {
    expect(await listParts(strictProgram, ['workerd', 'worker'])).toEqual(['generator', 'printer']);
  });
});

describe('an unused converter in a shared module', () => {
  const page = readFileSync(join(root, 'docs/runtimes.md'), 'utf8');
  const [, shared] = /```ts\n(\/\/ users\.ts\n[^`]*)```/.exec(page);

  async function bundleClient(source) {
    const folder = scratchFolder(join(root, 'node_modules'), { 'users.ts': source });
    const path = JSON.stringify(join(folder, 'users.ts'));
    const { outputFiles } = await build({
      stdin: { contents: `export { toProfile } from ${path};`, resolveDir: root },
      alias: { 'mapwright/strict': join(root, manifest.exports['./strict'].import.browser) },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      logLevel: 'silent',
    });
    return outputFiles[0].text;
  }

  test('is dropped, with its field names, if it is written as the docs show', async () => {
    const code = await bundleClient(shared);
    expect(code).not.toContain('risk_score');
    expect((await load(code)).toProfile({ user_name: 'root' })).toEqual({ name: 'root' });
  });

  test('stays without the annotation', async () => {
    expect(await bundleClient(shared.replaceAll('/* @__PURE__ */', ''))).toContain('risk_score');
  });
});

test('a bundle from mapwright/strict leaves out the statement form', async () => {
  const fromRoot = await bundleSize();
  const fromStrict = await bundleSize(strictProgram);
  expect(fromRoot.gzipped - fromStrict.gzipped).toBeGreaterThan(600);
});

test('the root entry does no work at import time, so an unused import costs nothing', async () => {
  expect(manifest.sideEffects).toBe(false);
  // A bundler drops an unused file unread. Keeping one small export makes it weigh each statement.
  const { minified } = await bundleSize("export { noopLogger } from 'mapwright';", ['workerd']);
  expect(minified).toBeLessThan(300);
});

test.each([
  ['.', 'import'],
  ['.', 'require'],
  ['./strict', 'import'],
  ['./strict', 'require'],
])('the entry %s, under %s, loads no Node module and no other package', async (entry, loader) => {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [manifest.exports[entry][loader].default],
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  const imports = Object.values(metafile.inputs).flatMap((file) => file.imports);
  const packages = imports.filter(({ external }) => external).map(({ path }) => path);
  expect(packages).toEqual([]);
});
