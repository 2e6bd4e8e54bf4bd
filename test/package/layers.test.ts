import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { manifest, root } from './support/manifest.js';

/** From the ground up. A folder imports only from the layers below it and from folders to its left. */
const layers = [
  ['util'],
  ['core'],
  ['engine'],
  ['converter', 'pair', 'patch', 'union', 'validate', 'update', 'compose', 'iterate'],
  ['common-exports.ts', 'index.ts', 'strict'],
  ['codecs', 'values', 'time', 'formats', 'interop', 'inspect', 'query', 'records'],
  ['stored', 'files', 'http', 'fill'],
  ['cli'],
];

/** Each file of src, and the files that it imports. Imports of types count. */
type Graph = Record<string, string[]>;

const rank = (file: string) => layers.flat().indexOf(file.split('/')[0]);

function importsOf(file: string) {
  const { importedFiles } = ts.preProcessFile(readFileSync(join(root, 'src', file), 'utf8'));
  return importedFiles
    .map(({ fileName }) => fileName)
    .filter((name) => name.startsWith('.') || name.split('/')[0] === manifest.name)
    .map((name) =>
      name.startsWith('.') ? posix.join(posix.dirname(file), name).replace(/\.js$/, '.ts') : name,
    );
}

const importsWhere = (graph: Graph, isWrong: (from: string, to: string) => boolean) =>
  Object.entries(graph).flatMap(([from, all]) =>
    all.filter((to) => isWrong(from, to)).map((to) => `${from} > ${to}`),
  );

const upwardImports = (graph: Graph) => importsWhere(graph, (from, to) => rank(to) > rank(from));

function cycles(graph: Graph) {
  const found: string[] = [];
  const seen = new Set<string>();
  const visit = (file: string, trail: string[]) => {
    if (trail.includes(file)) found.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of graph[file] ?? []) visit(next, [...trail, file]);
  };
  for (const file of Object.keys(graph)) visit(file, []);
  return found;
}

const files = readdirSync(join(root, 'src'), { recursive: true })
  .map((file) => `${file}`.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts'));
const source: Graph = Object.fromEntries(files.map((file) => [file, importsOf(file)]));

test('every file is in a layer', () => {
  expect(files.filter((file) => rank(file) < 0)).toEqual([]);
});

test('files reach each other by relative paths that stay inside src', () => {
  expect(source['index.ts'].length).toBeGreaterThan(0);
  expect(importsWhere(source, (_from, to) => !(to in source))).toEqual([]);
});

test('imports go down or to the left', () => {
  expect(upwardImports(source)).toEqual([]);
});

test('no imports form a cycle', () => {
  expect(cycles(source)).toEqual([]);
});

test('the checks catch an import that goes up, one that goes right, and a cycle', () => {
  const graph = {
    'core/a.ts': ['engine/b.ts'],
    'engine/b.ts': ['core/a.ts'],
    'pair/c.ts': ['converter/d.ts', 'compose/e.ts'],
  };
  expect(upwardImports(graph)).toEqual(['core/a.ts > engine/b.ts', 'pair/c.ts > compose/e.ts']);
  expect(cycles(graph)).toEqual(['core/a.ts > engine/b.ts > core/a.ts']);
});
