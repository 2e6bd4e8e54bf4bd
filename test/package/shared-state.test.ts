import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './support/manifest.js';

const read = (...path) => readFileSync(join(root, ...path), 'utf8');
const sources = readdirSync(join(root, 'src'), { recursive: true })
  .map((name) => `${name}`.replaceAll('\\', '/'))
  // That file holds the text of a script for the docs page.
  .filter((name) => name.endsWith('.ts') && name !== 'http/openapi/page-script.ts')
  .map((name) => ({ name, text: read('src', name) }));

test('only one file makes shared symbols', () => {
  const makers = sources.filter(({ text }) => text.includes('Symbol.for('));
  expect(makers.map(({ name }) => name)).toEqual(['core/marks.ts']);
});

test('the architecture page lists each mark, variable and collection that starts empty', () => {
  const state =
    /^(?:export )?(?:let (\w+)|const (\w+).*(?:Symbol\.for\(|new \w*(?:Map|Set)<.*>\(\)))/gm;
  const names = sources.flatMap(({ text }) =>
    [...text.matchAll(state)].map(([, variable, constant]) => variable ?? constant),
  );
  expect(names).toEqual(expect.arrayContaining(['SHAPE', 'lentRun', 'objectStamps']));
  const page = read('docs', 'architecture.md');
  expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
