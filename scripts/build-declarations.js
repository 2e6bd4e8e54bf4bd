// Writes the declarations of each entry into dist, with maps that lead to src.
//
// The declarations are bundled. With one file for each module, every helper type would be an export
// of a file that users cannot import, and the compiler would refuse to write their own declarations
// (error TS2742). In a bundle those types are private, so it writes them out in full.
//
// They are written once, as CommonJS. An ES module can import those, so its file only re-exports.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { build } from 'tsup';
import { markOrigins, writeDeclarationMap } from './declaration-map.js';
import { entries } from './entries.js';

function emitModules(folder) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--project', 'tsconfig.build.json', '--outDir', folder];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' });
}

async function bundleModules(folder) {
  const entry = {};
  for (const [name, source] of Object.entries(entries)) {
    entry[name] = join(folder, relative('src', source)).replace(/\.ts$/, '.d.ts');
  }
  await build({ config: false, entry, format: 'cjs', dts: { only: true }, silent: true });
}

function listDeclarations(folder) {
  const names = readdirSync(folder, { recursive: true });
  return names.filter((name) => /\.d\.c?ts$/.test(name)).map((name) => join(folder, name));
}

const modules = mkdtempSync(join('dist', 'modules-'));
try {
  emitModules(modules);
  for (const file of listDeclarations(modules)) markOrigins(file);
  await bundleModules(modules);
} finally {
  rmSync(modules, { recursive: true });
}
for (const name of Object.keys(entries)) {
  writeFileSync(join('dist', `${name}.d.ts`), `export * from './${name}.cjs';\n`);
}
for (const file of listDeclarations('dist')) writeDeclarationMap(file);
