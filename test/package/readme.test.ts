import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { installedPackage } from './support/installed-package.js';
import { root } from './support/manifest.js';
import { readExamples } from './support/read-examples.js';
import { attempt } from './support/run.js';
import { scratchFolder } from './support/scratch-folder.js';

test('the README shows its compile error exactly as the compiler prints it', async () => {
  const [example] = readExamples('README.md');
  const code = example.code.trimStart().replace('joinedAt: Date;', '$& nickname?: string;');
  const folder = scratchFolder((await installedPackage()).bare, {
    'user.ts': code,
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        module: 'NodeNext',
        lib: ['ES2022', 'DOM'],
        types: [],
        noEmit: true,
        skipLibCheck: true,
      },
    }),
  });
  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
  const { stdout } = await attempt(process.execPath, [tsc, '--pretty', 'false'], folder);
  const [, shown] = /```text\n(.*?)```/s.exec(readFileSync(join(root, 'README.md'), 'utf8'));
  expect(shown).toBe(stdout);
});
