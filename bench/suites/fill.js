import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { styles, writeFiles } from '../harness/sample-project.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const FILE_COUNT = 100;
const compilerOptions = {
  strict: true,
  module: 'NodeNext',
  lib: ['ES2022'],
  types: [],
  skipLibCheck: true,
};

/** A definition with no rules. It has 11 fields, two of which need a nested converter. */
const unfilled = (n) => `import { createConverter } from 'mapwright/strict';

interface Wire {
  id_${n}: number; email: string; active: boolean; tags: string[]; user_name: string; login_count: number;
  is_admin: boolean; time_zone?: string; bio: string | null;
  address: { city_${n}: string; zip_code: string }; lines: { sku_${n}: string; cost: number }[];
}
interface Model {
  id_${n}: number; email: string; active: boolean; tags: string[]; userName: string; loginCount: number;
  isAdmin: boolean; timeZone?: string; bio?: string;
  address: { city_${n}: string; zipCode: string }; lines: { sku_${n}: string }[];
}

export const toModel = createConverter<Wire, Model>()(() => []);
`;

function node(folder, ...args) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  return { status, stderr, ms: Math.round(performance.now() - start) };
}

const tsc = (folder) => node(folder, 'node_modules/typescript/bin/tsc', '--noEmit');

function fill(folder, path) {
  const result = node(folder, join(root, 'dist/bin.js'), 'fill', path, '--write');
  if (result.status !== 0) throw new Error(result.stderr);
  return result;
}

function inProject(compiler, texts, measure) {
  const folder = mkdtempSync(join(tmpdir(), 'mapwright-bench-'));
  try {
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(root, join(folder, 'node_modules/mapwright'), 'junction');
    symlinkSync(
      join(root, 'node_modules', compiler),
      join(folder, 'node_modules/typescript'),
      'junction',
    );
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    for (const [index, text] of texts.entries()) writeFileSync(join(folder, `${index}.ts`), text);
    return measure(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function compare(title, compiler, texts, path) {
  const timed = (measure) => () => inProject(compiler, texts, measure);
  return {
    title,
    note: 'Each figure is the wall time of a whole process.',
    unit: 'ms',
    turns: 2,
    contenders: {
      'tsc, once filled': timed((folder) => {
        fill(folder, path);
        const { status, ms } = tsc(folder);
        if (status !== 0) throw new Error('what was filled does not compile');
        return ms;
      }),
      'tsc, before': timed((folder) => tsc(folder).ms),
      fill: timed((folder) => fill(folder, path).ms),
    },
    targets: { fill: { against: 'tsc, once filled', atMost: 2 } },
  };
}

const oneNew = [unfilled(0), ...writeFiles(styles.converter, FILE_COUNT - 1)];
const allNew = Array.from({ length: FILE_COUNT }, (_, n) => unfilled(n));

/** @type {import('../harness/benchmark.js').Suite} */
export default Object.entries({ 5.9: 'typescript', 7: 'typescript-7' }).flatMap(
  ([version, compiler]) => [
    compare(`Filling one file of 100, with TypeScript ${version}`, compiler, oneNew, '0.ts'),
    compare(`Filling all 100 files, with TypeScript ${version}`, compiler, allNew, '.'),
  ],
);
