import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const tsc = fileURLToPath(new URL('../../node_modules/typescript-7/bin/tsc', import.meta.url));
const compilerOptions = {
  strict: true,
  module: 'NodeNext',
  lib: ['ES2022'],
  types: [],
  noEmit: true,
  skipLibCheck: true,
};

/**
 * Type-checks files with TypeScript 7 on one thread, and gives the milliseconds that it reports for
 * all of its work. A compile error throws.
 *
 * @param {string[]} texts
 */
export function checkNatively(texts) {
  // A place inside the package lets the files import the package by name.
  const folder = mkdtempSync(fileURLToPath(new URL('./subjects-', import.meta.url)));
  try {
    for (const [index, text] of texts.entries()) writeFileSync(join(folder, `${index}.ts`), text);
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    const flags = ['--project', folder, '--singleThreaded', '--extendedDiagnostics'];
    const report = execFileSync(process.execPath, [tsc, ...flags], { encoding: 'utf8' });
    return Math.round(1000 * Number(/^Total time: +([\d.]+)s/m.exec(report)[1]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
