import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './manifest.js';
import { run } from './run.js';

/** Copies what a commit of the whole working tree would hold: every file that git does not ignore. */
export async function copyWorkingTree(destination: string) {
  const { stdout } = await run(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    root,
  );
  for (const file of stdout.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(destination, file));
  }
}
