/**
 * Runs the type tests with tsd, against the built package: `npm run test:types [-- file ...]`.
 *
 * A line `// error: some words` says that the next line of code gives a compile error whose message holds those words.
 * Several may be stacked. Any other error fails the run, and so does an announced error that is not given.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import tsd from 'tsd';

const folder = fileURLToPath(new URL('.', import.meta.url));
const root = join(folder, '..');

function announcedErrors(file: string) {
  const lines = readFileSync(file, 'utf8').split(/\r?\n/);
  return lines.flatMap((text, index) => {
    const words = /^\s*\/\/ error: *(\S.*)$/.exec(text)?.[1];
    if (!words) return [];
    return { file, words, line: 1 + lines.findIndex((code, at) => at > index && !/^\s*(\/\/|$)/.test(code)) };
  });
}

const named = process.argv.slice(2).map((file) => resolve(file));
const all = readdirSync(folder).filter((name) => name.endsWith('.test-d.ts'));
const files = named.length > 0 ? named : all.map((name) => join(folder, name));
const announced = files.flatMap(announcedErrors);

const testFiles = files.map((file) => relative(root, file).replaceAll('\\', '/'));
const diagnostics = await tsd.default({ cwd: root, typingsFile: 'dist/index.d.ts', testFiles });
const given = diagnostics.map(({ fileName, line, message }) => ({ file: resolve(root, fileName), line, message }));

const fits = (error: (typeof given)[number], { file, line, words }: (typeof announced)[number]) =>
  error.file === file && error.line === line && error.message.includes(words);

const failures = [
  ...given.filter((error) => !announced.some((each) => fits(error, each))),
  ...announced
    .filter((each) => !given.some((error) => fits(error, each)))
    .map((each) => ({ ...each, message: `no compile error says: ${each.words}` })),
];

for (const { file, line, message } of failures) console.error(`${relative(root, file)}:${line}: ${message}`);
console.log(`Type tests: ${files.length} files, ${announced.length} pinned messages, ${failures.length} failures`);
process.exitCode = failures.length > 0 ? 1 : 0;
