import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from './support/manifest.js';

// The file is never written. Its place inside the package lets it import the package by name.
const path = join(root, 'editing.ts').replaceAll('\\', '/');
let text = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [path],
  getScriptVersion: (name) => (name === path ? text : ''),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === path ? text : (ts.sys.readFile(name) ?? '')),
});

/** What an editor offers at the `|` in a rule. */
function completions(rule: string) {
  const marked = `import { createConverter } from 'mapwright';
    type From = { id: number; placed_by: string; home: { city: string; geo: { lat: number } }; up?: From };
    type To = { id: number; placedBy: string; totals: { net: number; tax: number } };
    createConverter<From, To>()(({ field, copy, ignore }) => [${rule}]);`;
  text = marked.replace('|', '');
  const offered = service.getCompletionsAtPosition(path, marked.indexOf('|'), {});
  return offered?.entries.map(({ name }) => name).sort();
}

test.each([
  ["field('|')", ['id', 'placedBy', 'totals']],
  ["field('|', 'id')", ['id', 'placedBy', 'totals']],
  ["field('totals.|', 'id')", ['totals.net', 'totals.tax']],
  ["field('id', '|')", ['home', 'id', 'placed_by', 'up']],
  ["field('id', 'home.|')", ['home.city', 'home.geo']],
  ["field('id', 'home.geo.|', Number)", ['home.geo.lat']],
  ["field('id', 'up?.up?.|')", ['up?.up?.home', 'up?.up?.id', 'up?.up?.placed_by', 'up?.up?.up']],
  ["copy('|')", ['id']],
  ["copy.snake('|')", ['id', 'placedBy']],
  ["ignore('|')", ['home', 'id', 'placed_by', 'up']],
])('completes %s', (rule, expected) => {
  expect(completions(rule)).toEqual(expected);
});
