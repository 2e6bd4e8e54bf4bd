import { join } from 'node:path';
import { installedPackage } from './installed-package.js';
import { root } from './manifest.js';
import { attempt } from './run.js';
import { scratchFolder } from './scratch-folder.js';

const compilerOptions = {
  strict: true,
  target: 'ES2022',
  lib: ['ES2022'],
  module: 'NodeNext',
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

/**
 * Compiles programs of one line each, after a common `head`, against the installed package. It gives
 * all that the compiler says of each program, which is no text for one that compiles.
 */
export async function compileLines(head: string, programs: string[], compiler = 'typescript') {
  const folder = scratchFolder((await installedPackage()).equipped, {
    'lines.mts': [head, ...programs.map((program) => `{ ${program} }`)].join('\n'),
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['lines.mts'] }),
  });
  const tsc = join(root, 'node_modules', compiler, 'bin', 'tsc');
  const { stdout, stderr } = await attempt(process.execPath, [tsc, '--pretty', 'false'], folder);
  if (stderr) throw new Error(stderr);

  const firstLine = head.split('\n').length + 1;
  const said = programs.map((): string[] => []);
  for (const error of stdout.split(/\n(?=\S)/).filter(Boolean)) {
    const [, line, message] = /^lines\.mts\((\d+),\d+\): error TS\d+: (.*)/s.exec(error) ?? [];
    const messages = said[Number(line) - firstLine];
    if (!messages) throw new Error(`an error outside the programs: ${error}`);
    messages.push(message.trimEnd());
  }
  return said.map((messages) => messages.join('\n'));
}
