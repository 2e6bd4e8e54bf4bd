import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './support/manifest.js';

// tsd checks these files with a compiler that prints the error of every overload. TypeScript 7
// prints only the last, so the same pinned words are looked for in its output too.
const FILES = ['steps', 'reducers', 'generic-pipelines', 'jobs'].map(
  (name) => `type-tests/${name}.test-d.ts`,
);

function listPins(file: string) {
  const lines = readFileSync(join(root, file), 'utf8').split(/\r?\n/);
  return lines.flatMap((line, index) => {
    const words = /^\s*\/\/ error: (.+)$/.exec(line)?.[1];
    return words ? [{ start: `${file}(${index + 2},`, words }] : [];
  });
}

test('TypeScript 7 says why it refuses the argument of an operator', () => {
  const compiler = join(root, 'node_modules/typescript-7/bin/tsc');
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --pretty false';
  const { stdout } = spawnSync(process.execPath, [compiler, ...flags.split(' '), ...FILES], {
    cwd: root,
    encoding: 'utf8',
  });
  const errors = stdout.trim().split(/\n(?=\S)/);
  const pins = FILES.flatMap(listPins);

  for (const { start, words } of pins) {
    const error = errors.find((text) => text.startsWith(start));
    expect(error, start).toContain(words);
  }
  expect(errors).toHaveLength(pins.length);
}, 60_000);
