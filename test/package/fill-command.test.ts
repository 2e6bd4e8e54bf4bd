import * as fs from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { binPath } from './support/cli.js';
import { compilerOptions, compilers, fillProject } from './support/fill-project.js';
import { root } from './support/manifest.js';
import { readExamples } from './support/read-examples.js';
import { attempt, run } from './support/run.js';

const source = `import { createConverter } from 'mapwright/strict';

type Row = { id: number; home: { zip_code: string; city: string } };
type User = { id: number; home: { zipCode: string } };

export const toUser = createConverter<Row, User>()(() => []);
`;

const withGap = source.replace('type User = {', 'type User = { sitemt: string;');

async function open(compiler: string | undefined, files: Record<string, string | Uint8Array>) {
  const project = await fillProject(compiler, files);
  onTestFinished(project.remove);
  return project;
}

describe.each([
  ['5.9', compilers['5.9']],
  ['7', compilers['7']],
])('with TypeScript %s', (_version, compiler) => {
  test('the diff gives what --write does, in each way that a file is saved', async () => {
    const files = {
      'plain.ts': source,
      'windows.ts': `\ufeff${source.replaceAll('\n', '\r\n')}`,
      'unended.mts': source.trimEnd(),
      'a folder/view.tsx': `// é 😀\n${source}`,
    };
    const project = await open(compiler, files);
    const readAll = () => Object.keys(files).map(project.read);

    const { stdout, stderr, status } = await project.fill('.');
    expect([status, stderr]).toEqual([0, 'would fill 12 fields, 0 left: pass --write to do so\n']);
    expect(readAll()).toEqual(Object.values(files));
    project.write('fill.diff', stdout);
    await run('git', ['apply', 'fill.diff'], project.folder);
    const patched = readAll();

    for (const [name, text] of Object.entries(files)) project.write(name, text);
    expect(await project.fill('.', '--write')).toMatchObject({ status: 0, stdout: '' });
    expect(readAll()).toEqual(patched);
    const [plain, windows, unended] = patched;
    expect(plain).toContain("copy('home', toHome)");
    expect(windows).toBe(`\ufeff${plain.replaceAll('\n', '\r\n')}`);
    expect(unended).toBe(plain.trimEnd());
  });

  test('a file that is not UTF-8 is left alone', async () => {
    const files = {
      'latin.ts': Buffer.from(`// caf\xe9\n${source}`, 'latin1'),
      'wide.ts': Buffer.from(`\ufeff${source}`, 'utf16le'),
    };
    const project = await open(compiler, files);
    const { status, stderr } = await project.fill('.', '--write');
    expect(status).toBe(1);
    for (const [name, bytes] of Object.entries(files)) {
      expect(stderr).toContain(`${name}:1: left alone, as it is not UTF-8`);
      expect(fs.readFileSync(project.path(name))).toEqual(bytes);
    }
  });

  test('a file is left alone if its rules would break another, and the rest are filled', async () => {
    const item = `import { createConverter } from 'mapwright/strict';
      type Row = { row_id: number; title: string };
      type Item = { rowId: number; label: string };
      export const toItem = createConverter<Row, Item>()(({ field }) => [field('label', (row) => row.title)]);`;
    // Once the list is whole, the compiler knows that a patch has no computed field.
    const user = `import { patchOf } from 'mapwright/strict';
      import { toItem } from './item.js';
      export const label = patchOf(toItem)({}).label;`;
    const project = await open(compiler, { 'item.ts': item, 'user.ts': user, 'other.ts': source });
    const { status, stderr } = await project.fill('.', '--write');
    expect(status).toBe(1);
    expect(stderr).toContain(
      'item.ts:4: toItem: left alone, as its new rules would not compile: user.ts: ',
    );
    expect(project.read('item.ts')).toBe(item);
    expect(project.read('other.ts')).toContain('toHome');
  });

  test('it follows references, takes --project, and fills a file that no config lists', async () => {
    const paths = { '#types': ['./src/types.ts'] };
    const aliased = source.replace(/type Row.*/, "import type { Row } from '#types';");
    const project = await open(compiler, {
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': JSON.stringify({
        compilerOptions: { ...compilerOptions, paths },
        include: ['src'],
      }),
      'src/types.ts': `export ${/type Row.*/.exec(source)[0]}`,
      'src/user.ts': aliased,
      'scripts/seed.ts': aliased,
    });
    expect((await project.fill('src')).stdout).toContain('+++ b/src/user.ts');
    expect((await project.fill('scripts', '--project', 'tsconfig.app.json')).stdout).toContain(
      'toHome',
    );
  });

  test('a config that cannot be read is a wrong call', async () => {
    const project = await open(compiler, {
      'user.ts': source,
      'cut.json': '{ "compilerOptions": ',
    });
    project.write('tsconfig.json', '{ "extends": "./gone.json" }');
    expect(await project.fill('user.ts')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('gone.json'),
    });
    expect(await project.fill('user.ts', '-p', 'cut.json')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cut.json: '),
    });
  });
});

test('a field that is left gives 1, with its line in the file as it then is', async () => {
  const project = await open(compilers['7'], { 'user.ts': withGap });
  const reason = 'toUser has no rule for sitemt: the source has no key of that name';
  expect(await project.fill('user.ts')).toMatchObject({
    status: 1,
    stderr: `warning: user.ts:6: ${reason}\nwould fill 3 fields, 1 left: pass --write to do so\n`,
  });
  const { status, stderr } = await project.fill(
    'user.ts',
    '--write',
    '--log-format',
    'json',
    '--quiet',
  );
  expect(status).toBe(1);
  expect(JSON.parse(stderr)).toMatchObject({
    file: 'user.ts',
    line: 10,
    converter: 'toUser',
    field: 'sitemt',
  });
  expect(project.read('user.ts').split('\n')[9]).toMatch(/^export const toUser = /);
  expect((await project.tsc()).stdout).toMatch(
    /^user.ts\(10,.*no rule sets the target field 'sitemt'/,
  );
});

test('it runs none of the code, keeps the mode and a link, and leaves no other file', async () => {
  const trap = "import { writeFileSync } from 'node:fs';\nwriteFileSync('ran', '');\n";
  const project = await open(compilers['7'], { 'real/user.ts': trap + source });
  fs.chmodSync(project.path('real/user.ts'), 0o750);
  fs.symlinkSync('real/user.ts', project.path('link.ts'));
  expect((await project.fill('link.ts', 'real', '--write')).stderr).toBe(
    'filled 3 fields, 0 left\n',
  );
  expect(fs.statSync(project.path('real/user.ts')).mode & 0o777).toBe(0o750);
  expect(fs.lstatSync(project.path('link.ts')).isSymbolicLink()).toBe(true);
  expect(fs.readdirSync(project.path('real'))).toEqual(['user.ts']);
  expect(fs.existsSync(project.path('ran'))).toBe(false);
});

test.each([
  [[], 'fill needs a TypeScript file or a folder'],
  [['gone.ts'], 'gone.ts does not exist'],
  [['package.json'], 'package.json is no TypeScript source file'],
  [['docs'], 'docs holds no TypeScript source file'],
  [['user.ts', '--dates', 'unix'], '--dates must be one of iso'],
  [['user.ts', '--project', 'gone.json'], 'gone.json does not exist'],
  [['user.ts', '--out', 'x'], '--out is an option of convert'],
  [['user.ts'], 'none is installed for'],
])('%j is a wrong call', async (args, message) => {
  const project = await open(undefined, { 'user.ts': source, 'docs/index.md': '' });
  expect(await project.fill(...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test.each([
  ['7.0.2', 'since 7.0.2 has no API: run npm install --save-dev typescript@7.1'],
  ['5.3.3', 'the project has 5.3.3: run npm install --save-dev typescript@5'],
])('under TypeScript %s, it says what to install', async (version, advice) => {
  const manifest = JSON.stringify({ name: 'typescript', version });
  const project = await open(undefined, {
    'user.ts': source,
    'node_modules/typescript/package.json': manifest,
  });
  expect(await project.fill('user.ts')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(advice),
  });
});

test('the help lists it and its options, with no TypeScript installed', async () => {
  const project = await open(undefined, {});
  expect(
    (await attempt(process.execPath, [await binPath(), '--help'], project.folder)).stdout,
  ).toMatch(/^ {2}fill +Write/m);
  expect((await project.fill('--help')).stdout).toMatch(/--write.*--project PATH.*--dates FORM/s);
});

test('the guide shows what the command writes and reports', async () => {
  const finished = readExamples('docs/guide.md')[0].code.trimStart().split('\n\ntoOrder(')[0];
  const blank = finished
    .replace(/import \{.*\}/, 'import { createConverter }')
    .replace(/const toLine.*/s, 'const toOrder = createConverter<ApiOrder, Order>()(() => []);');
  const project = await open(compilers['7'], { 'order.ts': blank });
  const { stderr } = await project.fill('order.ts', '--write');
  const withoutOwnWork = finished
    .replace(/.*\/\/ by hand\n/g, '')
    .replace(', withDefault', '')
    .replaceAll('copy, field', 'copy');
  expect(project.read('order.ts')).toBe(withoutOwnWork);
  expect(fs.readFileSync(`${root}/docs/guide.md`, 'utf8')).toContain(stderr);
});
