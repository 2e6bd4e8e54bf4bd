import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createCli } from 'mapwright/cli';
import { onTestFinished, vi } from 'vitest';

export const parseLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** A folder with one input, on which `batch` runs in this process. It ends with the test. */
export function batchFolder(name, content, mapping = undefined) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'mapwright-batch-'));
  const path = (...parts) => join(folder, ...parts);
  let logged = '';
  const stderr = vi.spyOn(process.stderr, 'write').mockImplementation((text, done) => {
    logged += text;
    return done?.() ?? true;
  });
  onTestFinished(() => {
    stderr.mockRestore();
    process.exitCode = undefined;
    fs.rmSync(folder, { recursive: true });
  });
  fs.mkdirSync(path('in'));
  fs.writeFileSync(path('in', name), content);
  const readLines = (file) =>
    fs.existsSync(file) ? parseLines(fs.readFileSync(file, 'utf8')) : [];

  /** In `flags`, the word `REJECTS` stands for the path of the rejects file. */
  async function run(flags = '') {
    logged = '';
    const fixed = ['--in', path('in'), '--out', path('out'), '--to', 'ndjson'];
    const given = flags.split(' ').filter(Boolean);
    const code = await createCli({ name: 'tool', converters: mapping ? { mapping } : {} }).run([
      'batch',
      ...fixed,
      '--log-format=json',
      ...given.map((flag) => (flag === 'REJECTS' ? path('rejects') : flag)),
    ]);
    const log = parseLines(logged);
    return {
      code,
      log,
      counts: log.at(-1),
      isKept: fs.existsSync(path('in', name)),
      reason: log.find(({ message }) => message.includes('is not deleted'))?.message,
      output: readLines(path('out', name.replace(/\.\w+$/, '.ndjson'))),
      rejects: readLines(path('rejects')),
    };
  }
  return { path, run };
}
