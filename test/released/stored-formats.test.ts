import { rmSync } from 'node:fs';
import { parseText } from 'mapwright/files';
import { explain } from 'mapwright/inspect';
import { describe, expect, test } from 'vitest';
import { order, shape } from './fixtures/rules.mjs';
import { parseLines, readFixture, releasedProject, withFields } from './support.js';

// The calls that wrote the fixtures.
const MAPPING = '--using orders.mjs#toOrder --context {"tenant":"acme"} --log-format json';
const BATCH = `batch --in in --out out --to ndjson ${MAPPING} --on-error skip --rejects rejects.ndjson --incremental`;
const CONVERT = `convert in/mixed.ndjson ${MAPPING}`;
const CHECK = `check in/mixed.ndjson ${MAPPING}`;

const releasedRejects = readFixture('rejects.ndjson');

/** A log may gain lines as well as fields. */
function expectReleasedLines(text: string, fixture: string) {
  const released = parseLines(readFixture(`written/${fixture}.ndjson`));
  expect(parseLines(text)).toEqual(expect.arrayContaining(withFields(released)));
}

describe('the batch state', () => {
  test('spares every input that the release converted', async () => {
    const { run, read } = await releasedProject();
    const { code, stderr } = await run(BATCH);
    expect(code).toBe(0);
    expectReleasedLines(stderr, 'batch-again.log');
    expect(read('rejects.ndjson')).toBe(releasedRejects);
  });

  test.each([
    ['in/good.ndjson', { converted: 1, unchanged: 1 }],
    ['out/good.ndjson', { converted: 1, unchanged: 1 }],
    ['orders.mjs', { converted: 2, unchanged: 0 }],
  ])('shows that %s has changed', async (file, files) => {
    const { run, read, write } = await releasedProject();
    write(file, `${read(file)}\n`);
    expect(parseLines((await run(BATCH)).stderr).at(-1)).toMatchObject({ files });
  });
});

describe('the rejects file', () => {
  test('keeps its lines when batch adds to it, and the new ones have the same fields', async () => {
    const { run, read, path } = await releasedProject();
    rmSync(path('out'), { recursive: true });
    expect((await run(BATCH)).code).toBe(0);
    const rejects = read('rejects.ndjson');
    expect(rejects.slice(0, releasedRejects.length)).toBe(releasedRejects);
    expect(parseLines(rejects.slice(releasedRejects.length))).toEqual(
      withFields(parseLines(releasedRejects)),
    );
  });

  test('has the same fields when convert writes it', async () => {
    const { run, read } = await releasedProject();
    await run(`${CONVERT} --on-error skip --rejects new.ndjson`);
    expect(parseLines(read('new.ndjson'))).toEqual(withFields(parseLines(releasedRejects)));
  });

  test('can be read as an input', () => {
    expect(parseText(releasedRejects, 'ndjson')).toEqual(parseLines(releasedRejects));
  });
});

describe.each(['profiles.yaml', 'profiles.json'])('%s', (config) => {
  test('gives a batch its mapping, context and paths', async () => {
    const { run, read, path } = await releasedProject();
    for (const name of ['out', 'rejects.ndjson']) rmSync(path(name), { recursive: true });
    expect((await run(`batch --config ${config}`)).code).toBe(0);
    for (const name of ['out/good.ndjson', 'out/mixed.ndjson'])
      expect(read(name)).toBe(readFixture(name));
    expect(parseLines(read('rejects.ndjson'))).toHaveLength(2);
    expect(read('out/.mapwright-state.json')).toContain('good.ndjson');
  });

  test('gives a named profile, with keys that are spelt as flags', async () => {
    const { run } = await releasedProject();
    const result = await run(
      `convert --from ndjson --config ${config} --profile table`,
      '{"id":1,"note":"=2"}\n',
    );
    expect(result).toEqual({
      code: 0,
      stdout: expect.stringMatching(/^note;id\r?\n=2;1\r?\n$/),
      stderr: '',
    });
  });
});

describe('JSON logs keep their fields', () => {
  test.each([
    ['batch.log', BATCH],
    ['convert.log', `${CONVERT} --on-error skip`],
    ['convert-stopped.log', CONVERT],
  ])('%s', async (fixture, call) => {
    const { run, path } = await releasedProject();
    rmSync(path('out'), { recursive: true });
    expectReleasedLines((await run(call)).stderr, fixture);
  });

  test('check.log and check.report', async () => {
    const { run } = await releasedProject();
    const { stdout, stderr } = await run(CHECK);
    expectReleasedLines(stdout, 'check.report');
    expectReleasedLines(stderr, 'check.log');
  });
});

test.each(Object.entries({ order, shape }))(
  'the explain data of %s keeps its fields',
  async (name, converter) => {
    const released = withFields(JSON.parse(readFixture(`written/${name}.explain.json`)));
    expect(explain(converter)).toEqual(released);

    const { run } = await releasedProject();
    const { stdout } = await run(`explain --using rules.mjs#${name} --format json`);
    expect(JSON.parse(stdout)).toEqual(released);
  },
);

test('XML is read as each mapwright-1 instruction says', () => {
  expect(parseText(readFixture('orders.xml'), 'xml')).toEqual([
    {
      '@id': '7',
      tag: ['new'],
      gift: [],
      address: {},
      note: { '#text': 'fragile' },
      coupon: null,
      label: { '#content': ['Handle ', { b: 'with' }, ' care'] },
    },
  ]);
});
