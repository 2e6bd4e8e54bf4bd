import fs from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { map } from 'mapwright';
import { readRecords, writeRecords } from 'mapwright/files';
import { describe, expect, it, vi } from 'vitest';
import { rejectionOf, tick } from '../support/faults.js';
import { collect, randomChunks, tempFolder } from './support.js';

const format = 'ndjson';
const rows = [{ id: '1' }, { id: '€' }];
const text = '{"id":"1"}\n{"id":"€"}\n';
const contentOf = (path) => fs.readFileSync(path, 'utf8');

function fileWith(name, content) {
  const path = join(tempFolder(), name);
  fs.writeFileSync(path, content);
  return path;
}

describe('readRecords', () => {
  it.each([
    ['json', '{"rows":[', '1,', { select: 'rows' }],
    ['ndjson', '1\n1\n', '1\n', {}],
  ])(
    'reads %s only as far as it is pulled, and closes its source once',
    async (format, head, piece, options) => {
      const source = { pulls: 0, closes: 0 };
      async function* endless() {
        try {
          for (source.pulls++, yield head; ; yield piece) source.pulls++;
        } finally {
          source.closes++;
        }
      }
      const records = readRecords(endless(), { format, ...options })[Symbol.asyncIterator]();
      await tick();
      expect(source.pulls).toBe(0);
      for (let count = 0; count < 3; count++) expect((await records.next()).value).toBe(1);
      await records.return();
      expect(source).toEqual({ pulls: format === 'json' ? 4 : 2, closes: 1 });
      expect((await records.next()).done).toBe(true);
    },
  );

  it('answers calls that overlap in order', async () => {
    const records = readRecords(randomChunks('1\n2\n3\n4\n', 3, 5), { format })[
      Symbol.asyncIterator
    ]();
    const results = await Promise.all([1, 2, 3, 4, 5].map(() => records.next()));
    expect(results.map(({ value }) => value)).toEqual([1, 2, 3, 4, undefined]);
  });

  it('reads a path, a URL, and Node and Web streams; a file can be read again', async () => {
    const path = fileWith('a.JSONL', text);
    const again = readRecords(path);
    const web = readRecords(Readable.toWeb(fs.createReadStream(path)), { format });
    for (const records of [
      again,
      again,
      readRecords(pathToFileURL(path)),
      readRecords(fs.createReadStream(path)),
      web,
    ]) {
      expect(await collect(records)).toEqual(rows);
    }
  });

  it.each([
    ['plain', text],
    ['gzip', gzipSync(text)],
  ])('closes a silent %s stream when it is stopped', async (_, content) => {
    const stream = new PassThrough();
    stream.write(content);
    for await (const record of readRecords(stream, { format })) {
      expect(record).toEqual(rows[0]);
      break;
    }
    expect(stream.destroyed).toBe(true);
  });

  it('closes its source at a fault, and names the file', async () => {
    const stream = new PassThrough();
    stream.write('1\nx\n2\n');
    await rejectionOf(collect(readRecords(stream, { format })));
    expect(stream.destroyed).toBe(true);
    const path = fileWith('a.json', '[\n?]');
    expect((await rejectionOf(collect(readRecords(path)))).message).toBe(
      `${path}:2:1: expected a value`,
    );
  });

  it('rejects for a stream that failed before the first pull', async () => {
    const stream = fs.createReadStream(join(tempFolder(), 'missing.json'));
    const records = readRecords(stream);
    await new Promise((resolve) => stream.on('close', resolve));
    await expect(collect(records)).rejects.toMatchObject({ code: 'ENOENT' });
  });

  it('unpacks gzip that is cut anywhere, joined or padded, and refuses damage', async () => {
    const packed = Buffer.concat([gzipSync(text), gzipSync(text), Buffer.alloc(40)]);
    for (const most of [1, 7, 1000]) {
      expect(await collect(readRecords(randomChunks(packed, 2, most), { format }))).toEqual([
        ...rows,
        ...rows,
      ]);
    }
    expect(await collect(readRecords([gzipSync(text.repeat(20_000))], { format }))).toHaveLength(
      40_000,
    );
    const whole = gzipSync(text);
    for (const bytes of [whole.subarray(0, -5), Buffer.from(whole).fill(7, whole.length - 8)]) {
      const error = await rejectionOf(collect(readRecords(fileWith('a.ndjson.gz', bytes))));
      expect(error.message).toMatch(/a\.ndjson\.gz is damaged or cut short/);
    }
  });

  it('reads every gzip member after padding, wherever the chunks end', async () => {
    const member = gzipSync(text);
    for (const zeros of [1, 8, 512]) {
      const padded = Buffer.concat([member, Buffer.alloc(zeros)]);
      const packed = Buffer.concat([padded, member, padded, member]);
      const cuts = [1, 7, 5000].map((most) => randomChunks(packed, zeros, most));
      for (const chunks of [...cuts, [padded, member, padded, member]]) {
        const records = await collect(readRecords(chunks, { format }));
        expect(records).toEqual([rows, rows, rows, rows].flat());
      }
    }
    const long = Buffer.concat([gzipSync(text.repeat(20_000)), Buffer.alloc(8), member]);
    expect(await collect(readRecords([long], { format }))).toHaveLength(40_002);
  });

  it.each(['x', 'more text', '\0\0x', '\0\0more text'])('refuses %j after gzip', async (tail) => {
    const packed = Buffer.concat([gzipSync(text), Buffer.from(tail)]);
    for (const chunks of [[packed], randomChunks(packed, 1, 1)]) {
      await expect(collect(readRecords(chunks, { format }))).rejects.toThrow('damaged or cut');
    }
  });

  it('names the file when a read fails', async () => {
    const folder = tempFolder();
    const error = await collect(readRecords(folder, { format })).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'EISDIR', path: folder });
    expect(error.message).toContain(folder);
  });

  it('refuses a format or a limit that it does not know', async () => {
    expect(() => readRecords('a.txt')).toThrow('cannot tell the format of a.txt');
    await expect(collect(readRecords([], { format, limits: { size: 1 } }))).rejects.toThrow(
      'no limit named size',
    );
  });
});

describe('writeRecords', () => {
  it.each(['json', 'ndjson', 'csv', 'tsv', 'yaml'])(
    'makes the round trip through .%s and its .gz',
    async (extension) => {
      const path = join(tempFolder(), `a.${extension}`);
      expect(await writeRecords(path, rows)).toBe(2);
      await writeRecords(`${path}.gz`, readRecords(path));
      expect(gunzipSync(fs.readFileSync(`${path}.gz`)).toString()).toBe(contentOf(path));
      expect(await collect(readRecords(`${path}.gz`))).toEqual(rows);
    },
  );

  it('keeps one object as one object, and a list of one as a list, in place', async () => {
    for (const document of [{ a: 1 }, [{ a: 1 }]]) {
      const path = fileWith('a.json', JSON.stringify(document));
      await writeRecords(path, readRecords(path));
      expect(JSON.parse(contentOf(path))).toEqual(document);
    }
    const path = join(tempFolder(), 'a.json');
    await writeRecords(path, [{ a: 1 }], { single: true });
    await expect(writeRecords(path, rows, { single: true })).rejects.toThrow(
      'more than one record',
    );
    expect(contentOf(path)).toBe('{\n  "a": 1\n}\n');
  });

  it('writes to a Web stream and closes it', async () => {
    const chunks = [];
    const close = vi.fn();
    await writeRecords(
      new WritableStream({ write: (chunk) => void chunks.push(chunk), close }),
      rows,
      { format },
    );
    expect(Buffer.concat(chunks).toString()).toBe(text);
    expect(close).toHaveBeenCalledOnce();
  });

  it.each(['sync', 'async', 'slow'])(
    'stops pulling a %s source while the stream is full',
    async (kind) => {
      let pulls = 0;
      function* sync() {
        for (; pulls < 1000; pulls++) yield `${pulls}`.padEnd(1000);
      }
      async function* paced() {
        for (const record of sync()) yield kind === 'slow' ? tick().then(() => record) : record;
      }
      const stream = new PassThrough();
      const writing = writeRecords(stream, kind === 'sync' ? sync() : paced(), { format });
      for (let turn = 0; turn < 1200; turn++) await tick();
      expect(pulls).toBeGreaterThan(0);
      expect(pulls).toBeLessThan(300);
      const records = await collect(readRecords(stream, { format }));
      expect(records.map(Number)).toEqual([...Array(1000).keys()]);
      expect(await writing).toBe(1000);
    },
  );

  it('hands a stream each record before a slow source gives the next', async () => {
    const stream = new PassThrough();
    const heard = [];
    async function* source() {
      for (const row of rows) {
        const arrival = new Promise((resolve) => stream.once('data', resolve));
        yield row;
        heard.push(`${await arrival}`);
      }
    }
    await writeRecords(stream, source(), { format });
    expect(heard).toEqual(['{"id":"1"}\n', '{"id":"€"}\n']);
  });

  it.each([false, true])('closes its source when the stream fails (gzip: %s)', async (gzip) => {
    const failure = new Error('no room');
    const closed = vi.fn();
    async function* endless() {
      try {
        for (let index = 0; ; index++) yield index;
      } finally {
        closed();
      }
    }
    const stream = new Writable({ write: (_chunk, _encoding, done) => done(failure) });
    await expect(writeRecords(stream, endless(), { format, gzip })).rejects.toBe(failure);
    expect(closed).toHaveBeenCalledOnce();
  });

  it('destroys a stream when a record is refused, so that its reader sees no clean end', async () => {
    const stream = new PassThrough();
    const error = await rejectionOf(writeRecords(stream, [1, { n: Number.NaN }], { format }));
    expect(error.issues[0].path).toEqual([1, 'n']);
    expect(stream.errored).toBe(error);
  });

  it.each(['a.json', 'a.json.gz'])(
    'leaves the old %s and nothing else after a failure',
    async (name) => {
      const path = fileWith(name, 'old');
      function* failing() {
        yield* Array(500).fill('x'.repeat(1000));
        throw new Error('broken source');
      }
      await expect(writeRecords(path, failing())).rejects.toThrow('broken source');
      expect(contentOf(path)).toBe('old');
      expect(fs.readdirSync(join(path, '..'))).toEqual([name]);
    },
  );

  it('follows a symbolic link and keeps permissions', async () => {
    const path = fileWith('a.ndjson', 'old');
    const link = join(path, '../link.ndjson');
    fs.chmodSync(path, 0o640);
    fs.symlinkSync(path, link);
    await writeRecords(link, rows);
    expect([contentOf(path), fs.statSync(path).mode & 0o777]).toEqual([text, 0o640]);
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
  });

  it.runIf(process.getuid?.() === 0)('keeps the owner and the group', async () => {
    const path = fileWith('a.ndjson', 'old');
    fs.chownSync(path, 1234, 5678);
    fs.chmodSync(path, 0o4750);
    await writeRecords(path, rows);
    expect(fs.statSync(path)).toMatchObject({ uid: 1234, gid: 5678, mode: 0o104750 });
  });

  it.each([
    ['alone', (stream) => stream],
    ['behind an operator', map((record) => record)],
  ])('rejects for a source stream that fails at once, %s', async (_, wrap) => {
    const path = fileWith('a.ndjson', 'old');
    const failure = new Error('no connection');
    const stream = new PassThrough({ objectMode: true }).destroy(failure);
    await expect(writeRecords(path, wrap(stream))).rejects.toBe(failure);
    expect(contentOf(path)).toBe('old');
    expect(fs.readdirSync(join(path, '..'))).toEqual(['a.ndjson']);
  });

  it('loses no line that readline emits while the output opens', async () => {
    const path = join(tempFolder(), 'a.ndjson');
    await writeRecords(path, createInterface({ input: Readable.from(['a\nb\n']) }));
    expect(contentOf(path)).toBe('"a"\n"b"\n');
  });

  it('names the output, not the temporary file, when its folder is missing', async () => {
    const path = join(tempFolder(), 'missing/a.json');
    await expect(writeRecords(path, rows)).rejects.toThrow(path);
    await expect(writeRecords(fs.createWriteStream(path), rows)).rejects.toThrow(path);
  });
});
