// `batch --delete` removes an input only if all of it is accounted for.
import * as fs from 'node:fs';
import * as m from 'mapwright';
import { integerText } from 'mapwright/codecs';
import { describe, expect, test } from 'vitest';
import { batchFolder } from './support.js';

const lines = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');
const ROWS = lines({ n: '1' }, { n: 'x' }, { n: '3' });
const SKIP = '--delete --on-error skip --rejects REJECTS';
const logger = { error() {} };

const rules = ({ field }) => [field('id', 'n', integerText)];
const toId = m.createConverter()(rules);
const ignoring = { errorHandling: 'ignore' };
const lenient = m.createConverter()(rules, ignoring);

const runOnRows = (mapping, flags = SKIP) => batchFolder('a.ndjson', ROWS, mapping).run(flags);
const kept = (reason) => ({ code: 0, isKept: true, reason: expect.stringMatching(reason) });
const deleted = { code: 0, isKept: false, reason: undefined };

describe('the mapping', () => {
  test.each([
    ['writes each record', (row) => row],
    ['filters', m.filter(({ n }) => n !== 'x')],
    ['filters after a sort', m.sequence(m.sortBy('n'), m.take(1))],
    ['adds up', m.sequence(m.count(), (count) => ({ count }))],
    ['rejects a record', toId],
    ['has onError, and no bad record', m.map((row) => row, { onError() {} })],
  ])('%s, and the input is deleted', async (_name, mapping) => {
    expect(await runOnRows(mapping)).toMatchObject(deleted);
  });

  test.each([
    ['warn', m.map(toId, { errorHandling: 'warn', logger })],
    ['ignore', m.map(toId, ignoring)],
    ['onError', m.map(toId, { onError() {} })],
    ['mapAsync', m.mapAsync(async (row) => toId(row), { concurrency: 2, ...ignoring })],
    ['a function of the stream', (rows, ctx) => m.map(toId, ignoring)(rows, ctx)],
    ['a sort', m.sequence(m.sortBy('n'), m.map(toId, ignoring))],
  ])('skips a record under %s', async (_name, mapping) => {
    expect(await runOnRows(mapping)).toMatchObject({
      ...kept(/skipped 1 of its records/),
      counts: { read: 3, written: 2, rejected: 0, filtered: 0, skipped: 1 },
    });
  });

  test('counts the records of a skipped chunk, apart from those that it filters out', async () => {
    const mapping = m.sequence(
      m.filter(({ n }) => n !== '3'),
      m.chunk(2),
      m.mapAsync(async (rows) => rows.map((row) => toId(row)), { onError() {} }),
    );
    expect(await runOnRows(mapping)).toMatchObject({
      ...kept(/skipped 2 of its records/),
      counts: { read: 3, written: 0, filtered: 1, skipped: 2 },
    });
  });

  test.each([
    [
      'an item of flatMap',
      m.sequence(
        m.flatMap(({ n }) => [{ n }, { n: '0' }]),
        m.map(toId, ignoring),
      ),
    ],
    ['an item under convertAll', m.sequence(m.convertAll(toId), ({ values }) => values)],
    ['an item of a list in it', (row) => ({ all: [...m.map(toId, ignoring)([row])] })],
    ['an item in a group', m.groupBy(() => 'all', m.sequence(m.map(toId, ignoring), m.sum('id')))],
  ])('skips %s', async (_name, mapping) => {
    const result = await runOnRows(mapping);
    expect(result).toMatchObject({ ...kept(/skipped a bad item/), counts: { written: 3 } });
    expect(result.counts).not.toHaveProperty('skipped');
  });

  test.each([
    ['by itself', lenient],
    ['nested', m.createConverter()(({ field }) => [field('inner', (row) => lenient(row))])],
    ['async', m.createAsyncConverter()(rules, { errorHandling: 'warn', logger })],
    ['after an await', async (row) => lenient(await row)],
    [
      'of statements',
      m.createConverter((field) => field('id', ({ n }) => integerText(n)), ignoring),
    ],
  ])('has a converter that drops a field: %s', async (_name, mapping) => {
    expect(await runOnRows(mapping)).toMatchObject(kept(/dropped a bad field/));
  });

  test.each([
    m.take(1),
    m.find(() => true),
    (rows) => m.take(1)(rows),
    m.sequence(
      m.mapAsync(async (row) => row, { concurrency: 8 }),
      m.take(1),
    ),
    m.sequence(
      m.chunk(9),
      m.flatMap((rows) => [...rows]),
      m.take(1),
    ),
  ])('stops before the end', async (mapping) => {
    expect(await runOnRows(mapping)).toMatchObject(kept(/stopped before its end/));
  });

  test.each([(rows) => ({ count: rows.length }), (rows) => ({ stats: { count: rows.length } })])(
    'gives only empty objects',
    async (mapping) => {
      const result = await runOnRows(mapping);
      expect(result).toMatchObject(kept(/every result is an empty object.*toArray/));
      expect(result.log[0]).toMatchObject({ level: 'warning', code: 'all-empty', count: 3 });
    },
  );

  test('takes all the records, as that warning advises', async () => {
    const result = await runOnRows(m.sequence(m.toArray(), (rows) => ({ count: rows.length })));
    expect(result).toMatchObject({ ...deleted, output: [{ count: 3 }] });
  });

  test('is stored, and puts a default in place of a bad value', async () => {
    const side = (id) => ({ name: id, fields: [{ id, name: 'n', type: 'String' }] });
    const rule = { id: 'm', sourceFieldId: 's', targetFieldId: 't', transformation: 'toNumber' };
    const mappings = [{ ...rule, transformationOptions: { defaultValue: 0 } }];
    const jmap = { version: '1.0', source: side('s'), target: side('t'), mappings };
    const { run, path } = batchFolder('a.ndjson', ROWS);
    fs.writeFileSync(path('m.jmap'), JSON.stringify(jmap));
    const result = await run(`--delete --using ${path('m.jmap')}`);
    expect(result).toMatchObject(kept(/dropped a bad field/));
  });

  test('forgets to return', async () => {
    const result = await runOnRows(m.sequence(m.toArray(), (rows) => void rows.sort()));
    expect(result).toMatchObject(kept(/gave undefined/));
  });

  test('gives some empty objects', async () => {
    expect(await runOnRows(({ n }) => (n === 'x' ? { n } : {}))).toMatchObject(deleted);
  });

  test('leaves a lazy list in a result', async () => {
    const result = await runOnRows((row) => ({ all: m.take(1)([row]) }), '--delete');
    expect(result).toMatchObject({ code: 1, isKept: true });
    expect(result.log[0].message).toContain('all: JSON cannot hold a lazy list');
  });
});

describe('a reject', () => {
  const parse = m.map((n) => ({ id: integerText(n) }));
  const asRead = [{ line: 2, record: { n: 'x' } }];

  test.each([
    ['sortBy', m.sortBy((n) => n, 'desc')],
    ['toArray', m.toArray()],
  ])('holds the record as it was read, after %s', async (_name, list) => {
    const result = await runOnRows(m.sequence(m.map('n'), list, parse));
    expect(result).toMatchObject({ ...deleted, rejects: asRead });
  });

  test('holds the record as it was read, though a function changed it', async () => {
    const spoil = (row) => toId(Object.assign(row, { n: `${row.n}0` }));
    expect(await runOnRows(spoil)).toMatchObject({ ...deleted, rejects: asRead });
  });

  test('says that its record is not known, and keeps the input', async () => {
    const result = await runOnRows(m.sequence((rows) => rows.map(({ n }) => n), parse));
    expect(result).toMatchObject(kept(/may lack the records/));
    expect(result.rejects[0].error.message).toMatch(/^an item whose record is not known/);
    expect(result.rejects[0]).not.toHaveProperty('line');
  });

  test('keeps the input if a function may have put other records into it', async () => {
    const mergeLast = ([first, second, third]) => [first, Object.assign(second, { more: third })];
    const result = await runOnRows(m.sequence(mergeLast, m.map(toId)));
    expect(result).toMatchObject({ ...kept(/may lack the records/), rejects: asRead });
    expect(result.rejects[0].error.message).toContain(':2: probably record 2');
  });

  test.each([
    ['', /pass --rejects/],
    ['--rejects /dev/null', /which is no file/],
  ])('that is kept nowhere keeps the input: %s', async (flag, reason) => {
    expect(await runOnRows(toId, `--delete --on-error skip ${flag}`)).toMatchObject(kept(reason));
  });

  test('keeps the input if JSON has no exact form for it', async () => {
    const text = '{"n":"1"}\n{"n":"x","id":12345678901234567890}\n';
    expect(await batchFolder('a.ndjson', text, toId).run(SKIP)).toMatchObject(kept(/bigint/));
  });

  test('says that its chunk failed, and not the record itself', async () => {
    const { rejects } = await runOnRows(
      m.sequence(
        m.chunk(2),
        m.flatMap((rows) => [...rows]),
        m.map(toId),
      ),
    );
    expect(rejects.map(({ error }) => error.message)).toEqual([
      expect.stringContaining('record 1: its chunk or group failed: id'),
      expect.stringContaining('record 2: its chunk or group failed: id'),
    ]);
  });

  test('of an earlier run is written again before the input goes', async () => {
    const { run, path } = batchFolder('a.ndjson', ROWS, toId);
    await run('--incremental --on-error skip --rejects REJECTS');
    fs.rmSync(path('rejects'));
    expect(await run(`--incremental ${SKIP}`)).toMatchObject({ ...deleted, rejects: asRead });
  });
});

describe('the reader', () => {
  const WESTERN = Buffer.from('name\nZo\xeb\n', 'latin1');
  const ITEMS = '<item><n>1</n></item><item><n>2</n></item>';

  test.each([
    ['a.csv', WESTERN, '--encoding', 'windows-1252'],
    ['a.csv', 'Sales report\n\nid,name\n1,pen\n2,ink\n', '--header-row', '3'],
    ['a.csv', 'id,amount\n1,5\nTotal,5\n', '--footer-rows', '1'],
    ['a.csv', 'Ada,Oslo', '--no-header', ''],
    ['a.csv', 'id,name\n', '--header-row', '1'],
    ['a.xml', '<items><item><n>1</n></item></items>', '--select', 'item'],
  ])('guesses at %s, until an option settles it: case %#', async (name, content, flag, value) => {
    const { run } = batchFolder(name, content);
    expect(await run('--delete')).toMatchObject(kept(flag));
    expect(await run(`--delete ${flag} ${value}`)).toMatchObject(deleted);
  });

  test.each([
    ['a.xml', `<items><!-- note -->${ITEMS}</items>`, '', /comments/],
    ['a.xml', `<items>${ITEMS}</items><!-- note -->`, '', /comments/],
    ['a.xml', `<!DOCTYPE items [<!-- note -->]><items>${ITEMS}</items>`, '', /comments/],
    ['a.xml', `<?audit by="7"?><items>${ITEMS}</items>`, '', /processing instructions/],
    ['a.xml', `<feed><title>News</title>${ITEMS}</feed>`, '--select item', /outside --select/],
    ['a.xml', `<feed date="today">${ITEMS}</feed>`, '--select item', /outside --select/],
    ['a.xml', `<feed>News${ITEMS}</feed>`, '--select item', /outside --select/],
    ['a.yaml', '- n: 1 # note\n', '', /comments/],
    ['a.yaml', 'items:\n  - n: 1\nmore: 2\n', '--select items', /outside --select/],
    ['a.jsonc', '[{"n":1} /* note */]', '', /comments/],
    ['a.json', '{"items":[{"n":1}],"more":2}', '--select items', /outside --select/],
    ['a.json', '[[{"n":1}],[{"n":2}]]', '--select 0', /outside --select/],
  ])('passes over part of %s: %s', async (name, content, flags, reason) => {
    expect(await batchFolder(name, content).run(`--delete ${flags}`)).toMatchObject(kept(reason));
  });

  test.each([
    ['a.xml', `<?xml version="1.0"?><items>${ITEMS}</items>`, ''],
    ['a.xml', `<a xmlns="urn:a">\n<b>${ITEMS}</b>\n</a>`, '--select b.item'],
    ['a.xml', '<record><n><![CDATA[<!-- text -->]]></n></record>', ''],
    ['a.yaml', 'items:\n  - n: "#1"\n  - n: a#2\n', '--select items'],
    ['a.jsonc', '[{"n":"// text"},]', ''],
    ['a.json', '{"data":{"items":[{"n":1},{"n":2}]}}', '--select data.items'],
    ['a.csv', '', ''],
  ])('reads all of %s: %s', async (name, content, flags) => {
    expect(await batchFolder(name, content).run(`--delete ${flags}`)).toMatchObject(deleted);
  });
});

test('an output that is a link keeps the input', async () => {
  const { run, path } = batchFolder('a.ndjson', ROWS);
  fs.mkdirSync(path('out'));
  fs.writeFileSync(path('other'), '');
  fs.symlinkSync(path('other'), path('out', 'a.ndjson'));
  expect(await run('--delete --no-backup')).toMatchObject(kept(/no ordinary file/));
});

describe('under --incremental', () => {
  test('an unchanged input is kept for the same reason', async () => {
    const { run } = batchFolder('a.yaml', '- n: 1 # note\n');
    await run('--incremental');
    expect(await run('--incremental --delete')).toMatchObject({
      ...kept(/comments/),
      counts: { files: { unchanged: 1 } },
    });
  });

  test('an entry of an earlier release is not trusted', async () => {
    const { run, path } = batchFolder('a.yaml', '- n: 1 # note\n');
    await run('--incremental');
    const file = path('out', '.mapwright-state.json');
    const { version, entries } = JSON.parse(fs.readFileSync(file, 'utf8'));
    const earlier = { ...entries[0], reasonsToKeep: undefined, doubtful: false };
    fs.writeFileSync(file, JSON.stringify({ version, entries: [earlier] }));
    expect(await run('--incremental --delete')).toMatchObject(kept(/comments/));
  });
});
