/**
 * Runs the type tests with tsd, against the built package: `npm run test:types [-- file ...]`.
 *
 * A line `// error: some words` says that the next line of code gives a compile error whose message holds those words.
 * Several may be stacked. Any other error fails the run, and so does an announced error that is not given.
 *
 * tsd also checks the declarations of each library that a test imports, which is slow for large ones. So the files that
 * need those run only with `--libraries`, or by name.
 *
 * With `--other-entry`, each file that imports only `mapwright` or only `mapwright/strict` is run against the other one.
 * A comment `// this entry only: reason` leaves out the next line of code, and as a file's first line the whole file.
 */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import tsd from 'tsd';

const folder = fileURLToPath(new URL('.', import.meta.url));
const root = join(folder, '..');
const ROOT_ENTRY = "from 'mapwright'";
const LARGE_LIBRARY = /from '(@octokit|arktype|drizzle-orm|stripe|valibot)\b/;
const STRICT_ENTRY = "from 'mapwright/strict'";

/** Each comment that starts with `label`, with the line of code that it speaks of. */
function readComments(file: string, label: string) {
  const lines = readFileSync(file, 'utf8').split(/\r?\n/);
  return lines.flatMap((text, index) => {
    const words = new RegExp(`^\\s*// ${label}: *(\\S.*)$`).exec(text)?.[1];
    if (!words) return [];
    return { file, words, line: 1 + lines.findIndex((code, at) => at > index && !/^\s*(\/\/|$)/.test(code)) };
  });
}

async function listFailures(files: string[]) {
  const announced = files.flatMap((file) => readComments(file, 'error'));
  const testFiles = files.map((file) => relative(root, file).replaceAll('\\', '/'));
  const diagnostics = await tsd.default({ cwd: root, typingsFile: 'dist/index.d.ts', testFiles });
  const given = diagnostics.map(({ fileName, line, message }) => ({ file: resolve(root, fileName), line, message }));

  const fits = (error: (typeof given)[number], { file, line, words }: (typeof announced)[number]) =>
    error.file === file && error.line === line && error.message.includes(words);

  console.log(`Type tests: ${files.length} files, ${announced.length} pinned messages`);
  return [
    ...given.filter((error) => !announced.some((each) => fits(error, each))),
    ...announced
      .filter((each) => !given.some((error) => fits(error, each)))
      .map((each) => ({ ...each, message: `no compile error says: ${each.words}` })),
  ];
}

/** Writes the copy of a file that imports the other entry, if there is one to run. */
function copyForOtherEntry(file: string, copies: string) {
  const text = readFileSync(file, 'utf8');
  if (text.startsWith('// this entry only') || text.includes(ROOT_ENTRY) === text.includes(STRICT_ENTRY)) return [];
  const [own, other] = text.includes(ROOT_ENTRY) ? [ROOT_ENTRY, STRICT_ENTRY] : [STRICT_ENTRY, ROOT_ENTRY];
  const copy = join(copies, basename(file));
  writeFileSync(copy, text.replaceAll(own, other));
  return [copy];
}

async function listFailuresInOtherEntry(files: string[]) {
  // The copies lie beside this folder, so that their imports lead to the same places.
  const copies = mkdtempSync(join(root, 'other-entry-'));
  try {
    const copied = files.flatMap((file) => copyForOtherEntry(file, copies));
    const leftOut = copied.flatMap((file) => readComments(file, 'this entry only'));
    const failures = await listFailures(copied);
    return failures.filter(({ file, line }) => !leftOut.some((each) => each.file === file && each.line === line));
  } finally {
    rmSync(copies, { recursive: true });
  }
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { libraries: { type: 'boolean', default: false }, 'other-entry': { type: 'boolean' } },
});

function chooseFiles() {
  if (positionals.length > 0) return positionals.map((file) => resolve(file));
  const all = readdirSync(folder)
    .filter((name) => name.endsWith('.test-d.ts'))
    .map((name) => join(folder, name));
  if (values['other-entry']) return all;
  return all.filter((file) => LARGE_LIBRARY.test(readFileSync(file, 'utf8')) === values.libraries);
}

const files = chooseFiles();
const failures = await (values['other-entry'] ? listFailuresInOtherEntry(files) : listFailures(files));

for (const { file, line, message } of failures) console.error(`${relative(root, file)}:${line}: ${message}`);
console.log(`${failures.length} failures`);
process.exitCode = failures.length > 0 ? 1 : 0;
