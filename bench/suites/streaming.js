import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  appendFileSync,
  closeSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { measurePeakMemory } from '../harness/peak-memory.js';

const bin = fileURLToPath(new URL('../../dist/bin.js', import.meta.url));
const hasJq = spawnSync('jq', ['--version']).status === 0;
const TIMED_RECORDS = 800_000;
/** V8 grows its young generation over the first 50 MB of JSON, so a smaller base would measure that and not us. */
const FEW_RECORDS = { json: 400_000, ndjson: 400_000, csv: 80_000, xml: 80_000, yaml: 20_000 };

const SCRIPTS = {
  'to-user.mjs': `
    import { createConverter } from ${JSON.stringify(new URL('../../dist/index.js', import.meta.url))};
    export const toUser = createConverter()(({ field, copy }) => [
      field('id', 'user_id'),
      field('name', ['first_name', 'last_name'], (first, last) => first + ' ' + last),
      copy('email'),
      field('address.city', 'city'),
    ]);`,
  'by-hand.mjs': `
    import { once } from 'node:events';
    import { createReadStream, createWriteStream } from 'node:fs';
    import { createInterface } from 'node:readline';
    const out = createWriteStream(process.argv[3]);
    for await (const line of createInterface({ input: createReadStream(process.argv[2]), crlfDelay: Infinity })) {
      const row = JSON.parse(line);
      const user = { id: row.user_id, name: row.first_name + ' ' + row.last_name, email: row.email, address: { city: row.city } };
      if (!out.write(JSON.stringify(user) + '\\n')) await once(out, 'drain');
    }
    out.end();`,
};
const JQ_FILTER = '{id: .user_id, name: (.first_name + " " + .last_name), email, address: {city}}';

const row = (index) => ({
  user_id: `u${index}`,
  first_name: ['Ada', 'Grace', 'Émilie'][index % 3],
  last_name: `Family${index % 977}`,
  email: `user${index}@example.com`,
  city: ['Oslo', 'Lisbon', 'Kraków', 'Nairobi'][index % 4],
});
const elements = (record) =>
  Object.entries(record).map(([name, text]) => `<${name}>${text}</${name}>`);
const yamlItem = (record) =>
  Object.entries(record)
    .map(([name, text], at) => `  ${at ? ' ' : '-'} ${name}: ${text}`)
    .join('\n');

/** What comes before the records, the text of one, what lies between two, and what comes after. */
const LAYOUTS = {
  json: ['[', JSON.stringify, ',\n', ']'],
  ndjson: ['', JSON.stringify, '\n', '\n'],
  csv: [`${Object.keys(row(0))}\n`, (record) => Object.values(record).join(), '\n', '\n'],
  xml: ['<users>', (record) => `<user>${elements(record).join('')}</user>`, '\n', '</users>'],
  yaml: ['users:\n', yamlItem, '\n', '\n'],
};

/** Gives `work` a folder with the scripts and an input of `count` records, and removes it afterwards. */
function withInput(format, count, work) {
  const folder = mkdtempSync(join(tmpdir(), 'mapwright-bench-'));
  try {
    for (const [name, text] of Object.entries(SCRIPTS)) writeFileSync(join(folder, name), text);
    const [head, textOf, between, tail] = LAYOUTS[format];
    const input = join(folder, `in.${format}`);
    for (let start = 0; start < count; start += 10_000) {
      const texts = Array.from({ length: Math.min(10_000, count - start) }, (_, at) =>
        textOf(row(start + at)),
      );
      appendFileSync(input, (start ? between : head) + texts.join(between));
    }
    appendFileSync(input, tail);
    return work(folder, input);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function run(command, args, cwd, stdout = 'ignore') {
  const { status, stderr } = spawnSync(command, args, { cwd, stdio: ['ignore', stdout, 'pipe'] });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} exited with ${status}\n${stderr}`);
}

const convert = (input) => [
  bin,
  'convert',
  input,
  '--using',
  './to-user.mjs#toUser',
  '--out',
  'out.ndjson',
  ...(input.endsWith('.yaml') ? ['--select', 'users'] : []),
];

/** The time of a whole run, start-up included, with a digest of the output. */
const timed = (work) => () =>
  withInput('ndjson', TIMED_RECORDS, (folder, input) => {
    const start = performance.now();
    work(folder, input);
    const value = Math.round(performance.now() - start);
    const output = createHash('sha256').update(readFileSync(join(folder, 'out.ndjson')));
    return { value, output: output.digest('hex') };
  });

function runJq(folder, input) {
  const out = openSync(join(folder, 'out.ndjson'), 'w');
  run('jq', ['-c', JQ_FILTER, input], folder, out);
  closeSync(out);
}

const peak = (format, count) => () =>
  withInput(format, count, (folder, input) => {
    const { megabytes } = measurePeakMemory(convert(input), folder);
    const output = readFileSync(join(folder, 'out.ndjson'));
    let lines = 0;
    for (let at = output.indexOf(10); at >= 0; at = output.indexOf(10, at + 1)) lines++;
    if (lines !== count) throw new Error(`${lines} of ${count} records were written`);
    return megabytes;
  });

const yamlSpeed = () =>
  withInput('yaml', FEW_RECORDS.yaml * 2, (folder, input) => {
    const start = performance.now();
    run(process.execPath, convert(input), folder);
    return Math.round(statSync(input).size / (performance.now() - start));
  });

const few = (format) => `${FEW_RECORDS[format].toLocaleString('en')} records`;

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: `NDJSON to NDJSON through a converter, ${TIMED_RECORDS.toLocaleString('en')} records`,
    note: hasJq ? undefined : 'jq is not installed, so it was skipped.',
    unit: 'ms',
    turns: 5,
    contenders: {
      'readline script': timed((folder, input) =>
        run(process.execPath, ['by-hand.mjs', input, 'out.ndjson'], folder),
      ),
      Mapwright: timed((folder, input) => run(process.execPath, convert(input), folder)),
      ...(hasJq && { jq: timed(runJq) }),
    },
    targets: {
      Mapwright: [
        { against: 'readline script', atMost: 1 },
        ...(hasJq ? [{ against: 'jq', below: 1 }] : []),
      ],
    },
  },
  {
    title: 'YAML to NDJSON through a converter, the list under select',
    unit: 'kB/s',
    contenders: { Mapwright: yamlSpeed },
  },
  ...Object.keys(LAYOUTS).map((format) => ({
    title: `Peak memory, ${format.toUpperCase()} to NDJSON through a converter`,
    unit: 'MB',
    contenders: {
      [few(format)]: peak(format, FEW_RECORDS[format]),
      'ten times as many': peak(format, FEW_RECORDS[format] * 10),
    },
    targets: { 'ten times as many': [{ against: few(format), atMost: 1.2 }, { below: 200 }] },
  })),
  {
    title: 'Start-up',
    contenders: {
      'bare Node': () => () => run(process.execPath, ['-e', '']),
      'mapwright --help': () => () => run(process.execPath, [bin, '--help']),
    },
    inputCount: 1,
    targets: { 'mapwright --help': { against: 'bare Node', atMost: 2 } },
  },
];
