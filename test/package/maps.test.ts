import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { installedPackage } from './support/installed-package.js';
import { run } from './support/run.js';
import { scratchFolder } from './support/scratch-folder.js';

const read = (file) => readFileSync(file, 'utf8');
let home: string;
let built: string[];

beforeAll(async () => {
  home = join((await installedPackage()).bare, 'node_modules', 'mapwright');
  built = readdirSync(join(home, 'dist'), { recursive: true }).map((name) =>
    join(home, 'dist', `${name}`),
  );
});

test('each built file names one map, whose sources are in the package', () => {
  const ours = built.filter(
    (file) => /\.c?[jt]s$/.test(file) && !/edge|vendor|require-library/.test(file),
  );
  expect(ours.length).toBeGreaterThan(20);
  for (const file of ours) {
    const names = [...read(file).matchAll(/^\/\/# sourceMappingURL=(.*)/gm)].map(
      ([, name]) => name,
    );
    // Rollup and tsup each write the comment.
    expect(new Set(names).size, file).toBe(1);
    const { sources } = JSON.parse(read(join(dirname(file), names[0])));
    const paths = sources.map((source) => resolve(dirname(file), source));
    const missing = paths.filter(
      (path) => !path.startsWith(join(home, 'src')) || !existsSync(path),
    );
    expect(missing, file).toEqual([]);
  }
});

test('each name that a declaration file declares leads to that name in src', () => {
  const found = [];
  const declared = [];
  for (const file of built.filter((name) => name.endsWith('.d.cts'))) {
    const map = new SourceMap(JSON.parse(read(`${file}.map`)));
    const tree = ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true);
    const nodes = tree.statements.flatMap(
      (node) => node.declarationList?.declarations ?? [node, ...(node.members ?? [])],
    );
    for (const { name } of nodes.filter((node) => node.name && ts.isIdentifier(node.name))) {
      const { line, character } = tree.getLineAndCharacterOfPosition(name.getStart());
      const { originalSource, originalLine, originalColumn } = map.findEntry(line, character);
      const text = read(resolve(dirname(file), originalSource)).split('\n')[originalLine];
      found.push(/^\w*/.exec(text.slice(originalColumn))[0]);
      // The bundler numbers names that clash.
      declared.push(name.text.replace(/\$\d+$/, ''));
    }
  }
  expect(declared).toContain('createConverter');
  expect(found).toEqual(declared);
});

test.each([
  ['main.mjs', "import { parseText } from 'mapwright/files';"],
  ['main.cjs', "const { parseText } = require('mapwright/files');"],
])('a stack in %s leads to the line and column that made the error', async (name, load) => {
  const script = `${load} try { parseText(1, 'json'); } catch (error) { console.log(error.stack); }`;
  const folder = scratchFolder((await installedPackage()).bare, { [name]: script });
  const { stdout } = await run(process.execPath, ['--enable-source-maps', name], folder);
  const [, line, column] = /src[\\/]files[\\/]parse-text\.ts:(\d+):(\d+)/.exec(stdout);
  const text = read(join(home, 'src/files/parse-text.ts')).split('\n')[line - 1];
  expect(text.slice(0, column - 1)).toMatch(/throw $/);
});
