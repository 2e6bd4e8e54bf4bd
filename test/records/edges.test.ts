// The command, a whole HTTP body and a streamed one run a mapping alike.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as m from 'mapwright';
import { createCli } from 'mapwright/cli';
import { integerText } from 'mapwright/codecs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parseLines } from '../cli/support.js';
import { NDJSON, openBody, received, service } from '../http/support.js';

const rules = ({ field }) => [field('id', 'n', integerText)];
const toId = m.createConverter()(rules);
const ids = (...values) => values.map((id) => ({ id }));
const listed = m.createConverter()(({ field }) => [
  field('all', 'n', (n) => [{ id: integerText(n) }]),
]);

/** Each mapping, what it makes of the records 1, 2 and 3, and whether it can place a bad one. */
const kinds = {
  'a converter': [toId, ids(1, 2, 3)],
  'an async converter': [m.createAsyncConverter()(rules), ids(1, 2, 3)],
  'a pair': [m.createPair()(rules), ids(1, 2, 3)],
  'a converter with add': [
    m.createConverter()((kit) => [...rules(kit), kit.add(() => ids(0))]),
    ids(1, 0, 2, 0, 3, 0),
  ],
  'a function of a record': [(row) => toId(row), ids(1, 2, 3)],
  'a converter and then an operator': [
    m.sequence(
      listed,
      m.get('all'),
      m.map((item) => item),
    ),
    ids(1, 2, 3),
  ],
  'a converter and then mapAsync': [
    m.sequence(
      listed,
      m.get('all'),
      m.mapAsync(async (item) => item),
    ),
    ids(1, 2, 3),
  ],
  'an operator': [m.map(toId), ids(1, 2, 3)],
  'a filter and a map': [
    m.sequence(
      m.filter((row) => row.n !== '1'),
      m.map(toId),
    ),
    ids(2, 3),
  ],
  'a take': [m.sequence(m.map(toId), m.take(2)), ids(1, 2)],
  'chunks, spread again': [
    m.sequence(
      m.map(toId),
      m.chunk(2),
      m.flatMap((rows) => [...rows]),
    ),
    ids(1, 2, 3),
  ],
  mapAsync: [m.mapAsync(async (row) => toId(row), { concurrency: 2 }), ids(1, 2, 3)],
  'a reducer': [m.sequence(m.map(toId), m.sum('id'), (id) => ({ id })), ids(6)],
  'chunks by time, spread again': [
    m.sequence(
      m.map(toId),
      m.chunk(2, { maxWait: 60_000 }),
      m.flatMap((rows) => [...rows]),
    ),
    ids(1, 2, 3),
  ],
  forEach: [m.sequence(m.forEach(toId), (id) => ({ id })), ids(3)],
  'a summary with groups': [
    m.sequence(
      m.map(toId),
      m.summarize({ n: m.count(), byParity: m.groupBy(({ id }) => id % 2, m.sum('id')) }),
    ),
    [{ n: 3, byParity: { 0: 2, 1: 4 } }],
  ],
  'a sort and a map': [m.sequence(m.sortBy('n', 'desc'), m.map(toId)), ids(3, 2, 1)],
  'a sort and mapAsync': [
    m.sequence(
      m.sortBy('n', 'desc'),
      m.mapAsync(async (row) => toId(row)),
    ),
    ids(3, 2, 1),
  ],
  'a function of an array, and a map': [
    m.sequence((rows) => rows.slice(0, 2), m.map(toId)),
    ids(1, 2),
  ],
  'Array.from, and a map': [m.sequence((rows) => Array.from(rows), m.map(toId)), ids(1, 2, 3)],
  'a function of the stream': [(rows, ctx) => m.map(toId)(rows, ctx), ids(1, 2, 3), 'opaque'],
  'a generator': [
    function* (rows) {
      for (const row of rows) yield toId(row);
    },
    ids(1, 2, 3),
    'opaque',
  ],
  'an async generator': [
    async function* (rows) {
      for await (const row of rows) yield toId(row);
    },
    ids(1, 2, 3),
    'opaque',
  ],
};

const toLines = (...values) => values.map((n) => `${JSON.stringify({ n })}\n`).join('');

async function runCommand(mapping, text) {
  const folder = mkdtempSync(join(tmpdir(), 'mapwright-edges-'));
  const [input, output, rejects] = ['in', 'out', 'rejects'].map((name) =>
    join(folder, `${name}.ndjson`),
  );
  const log = vi
    .spyOn(process.stderr, 'write')
    .mockImplementation((_text, done) => done?.() ?? true);
  onTestFinished(() => {
    log.mockRestore();
    process.exitCode = undefined;
    rmSync(folder, { recursive: true });
  });
  writeFileSync(input, text);
  const flags = ['--out', output, '--on-error', 'skip', '--rejects', rejects];
  const code = await createCli({ name: 'tool', converters: { mapping } }).run([
    'convert',
    input,
    ...flags,
  ]);
  if (code !== 0) return { rejected: 'the run' };
  const rejected = parseLines(readFileSync(rejects, 'utf8')).map(({ index }) => index);
  return rejected.length ? { rejected } : { records: parseLines(readFileSync(output, 'utf8')) };
}

async function runRequest(mapping, text, isStreamed) {
  const input = openBody();
  input.write(text);
  input.end();
  const headers = {
    'content-type': NDJSON,
    ...(!isStreamed && { 'content-length': `${text.length}` }),
  };
  const response = await service({ converters: { mapping } }).post('mapping', input.body, headers);
  const lines = parseLines((await received(response)).text);
  const problem = lines.find(({ status }) => status === 422);
  return problem ? { rejected: problem.issues.map(({ path }) => path[0]) } : { records: lines };
}

const runEverywhere = async (mapping, text) => [
  await runCommand(mapping, text),
  await runRequest(mapping, text, false),
  await runRequest(mapping, text, true),
];

test.each(Object.keys(kinds))(
  '%s gives the same records and rejections everywhere',
  async (kind) => {
    const [mapping, records, isOpaque] = kinds[kind];
    expect(await runEverywhere(mapping, toLines('1', '2', '3'))).toEqual(
      Array(3).fill({ records }),
    );

    const [command, whole, streamed] = await runEverywhere(mapping, toLines('1', 'x', '3'));
    expect(streamed).toEqual(whole);
    expect(whole.rejected).toHaveLength(1);
    if (isOpaque) expect(command).toEqual({ rejected: 'the run' });
    else expect([command, whole]).toEqual(Array(2).fill({ rejected: [1] }));
  },
);

test('a function of the stream takes a body of one object', async () => {
  const [mapping] = kinds['a function of the stream'];
  const response = await service({ converters: { mapping } }).post('mapping', { n: '1' });
  expect(await response.json()).toEqual(ids(1));
});
