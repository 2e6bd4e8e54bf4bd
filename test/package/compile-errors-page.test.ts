import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './support/manifest.js';

const read = (...path) => readFileSync(join(root, ...path), 'utf8');

/** The sentences in the first column of each table that is headed "The sentence says". */
function listSentences() {
  const tables = read('docs', 'compile-errors.md').match(/^\| The sentence says.*\n(\|.*\n)+/gm);
  const firstCells = tables.flatMap((table) => table.match(/^\| `.*?(?<!\\)\|/gm));
  return firstCells.flatMap((cell) => [...cell.matchAll(/`(.+?)`/g)].map(([, text]) => text));
}

test('each sentence that the page quotes is one that a test has pinned', () => {
  const pinned = [
    ...readdirSync(join(root, 'type-tests')).filter((name) => name.endsWith('.test-d.ts')),
  ].map((name) => read('type-tests', name));
  const sources = readdirSync(join(root, 'src'), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => read('src', name));
  const known = [...pinned, ...sources].join('\n');
  // A name in quotes is only an example.
  const isKnown = (sentence) =>
    sentence.split(/'[\w.]+'/).every((words) => known.includes(words.trim()));
  const sentences = listSentences();
  expect(sentences).toContain("two rules set 'id'");
  expect(sentences.filter((sentence) => !isKnown(sentence))).toEqual([]);
});
