import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { appendFileSync, createReadStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { apiUser } from '../fixtures/user.js';

// Only the runner sees its arguments. The contenders' processes inherit its environment.
process.env.BENCH_CSV_MB ??= process.argv.includes('--quick') ? '20' : '100';
const megabytes = Number(process.env.BENCH_CSV_MB);

const pathTo = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** One row in ten has a quoted cell with a comma and quotes in it, and one in a thousand a line break. */
function rowOf(index) {
  const { address, ...user } = apiUser(index);
  const city =
    index % 1000 === 0
      ? '"Zürich\nWest"'
      : index % 10 === 0
        ? `"${address.city}, ""Süd"""`
        : address.city;
  return { ...user, 'address.city': city, 'address.zip': address.zip };
}

function writeInput(path) {
  appendFileSync(path, `${Object.keys(rowOf(0))}\n`);
  for (let index = 0, size = 0; size < megabytes * 1e6; index += 1000) {
    const block = Array.from(
      { length: 1000 },
      (_, at) => `${Object.values(rowOf(index + at))}\n`,
    ).join('');
    appendFileSync(path, block);
    size += Buffer.byteLength(block);
  }
}

/** Times the whole process, start-up included. */
const timed = (argumentsFor) => async () => {
  const folder = mkdtempSync(join(tmpdir(), 'mapwright-csv-'));
  try {
    const [input, output] = [join(folder, 'users.csv'), join(folder, 'users.ndjson')];
    writeInput(input);
    const start = performance.now();
    execFileSync(process.execPath, argumentsFor(input, output), { stdio: 'pipe' });
    const value = Math.round(performance.now() - start);
    const hash = createHash('sha256');
    for await (const bytes of createReadStream(output)) hash.update(bytes);
    return { value, output: hash.digest('hex') };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
};

const [bin, mapping, script] = [
  '../../dist/bin.js',
  '../fixtures/csv-mapping.js',
  '../fixtures/csv-by-hand.js',
].map(pathTo);

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: `CSV to NDJSON through a converter, ${megabytes} MB`,
    unit: 'ms',
    turns: 4,
    contenders: {
      'csv-parse script': timed((input, output) => [script, input, output]),
      'mapwright convert': timed((input, output) => [
        bin,
        'convert',
        input,
        '--using',
        mapping,
        '--out',
        output,
      ]),
    },
    targets: { 'mapwright convert': { against: 'csv-parse script', atMost: 0.5 } },
  },
];
