/**
 * Compiles every `ts` block in README.md, in docs/ and in the doc comments of src/. The compiler is strict, and
 * 'mapwright' is the built package. Node's types and our dev dependencies can be imported.
 *
 * - Each block is a module of its own, imports included.
 * - A block whose first line is `// continued` is appended to the block before it.
 * - A line `// error: some words` says that the next line of code, or the statement or rule that starts there, gives
 *   a compile error whose message holds those words. Several may be stacked. No other error is allowed.
 * - `expression; // => literal` is an assertion. The comment may stand on the next line instead, and a long literal
 *   may go on over more comment lines. A module with an assertion is also run, so it cannot rely on `declare`.
 *   Each assertion must be reached, and is checked with Node's `deepStrictEqual`, which compares prototypes too.
 *
 * To check one page after `npm run build`: npx vitest run -c vitest.package.config.ts docs.test -t docs/guide.md
 */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { compileExamples } from './support/compile-examples.js';
import { installedPackage } from './support/installed-package.js';
import { root } from './support/manifest.js';
import { readExamples } from './support/read-examples.js';
import { hasAssertions, runExample } from './support/run-example.js';

const filesIn = (folder: string, extension: string) =>
  (existsSync(join(root, folder)) ? readdirSync(join(root, folder), { recursive: true }) : [])
    .map((file) => `${folder}/${file}`.replaceAll('\\', '/'))
    .filter((file) => file.endsWith(extension));

const pages = ['README.md', ...filesIn('docs', '.md'), ...filesIn('src', '.ts')].filter((page) =>
  existsSync(join(root, page)),
);
const examples = pages.flatMap((page) => readExamples(page));

describe('example', () => {
  let project: string;
  let problemsOf: ReturnType<typeof compileExamples>;

  beforeAll(async () => {
    project = (await installedPackage()).equipped;
    problemsOf = compileExamples(examples, project);
  });

  for (const example of examples) {
    test(`${example.page}:${example.line}`, async () => {
      expect(problemsOf(example).join('\n')).toBe('');
      if (hasAssertions(example)) await runExample(example, project);
    });
  }
});

test.each(['README.md', 'docs/', 'src/'])('examples are found in %s', (place) => {
  expect(examples.map(({ page }) => page).filter((page) => page.startsWith(place))).not.toEqual([]);
});
