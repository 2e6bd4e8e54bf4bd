import { createReadStream, createWriteStream } from 'node:fs';
import { ReadableStream, WritableStream } from 'node:stream/web';
import type { ConverterError } from 'mapwright';
import {
  type Format,
  type FormatError,
  formatText,
  mergeRecords,
  parseText,
  type ReadOptions,
  readRecords,
  writeRecords,
} from 'mapwright/files';
import { expectAssignable, expectType } from 'tsd';

// A file promises nothing about its records.
expectType<AsyncIterable<unknown>>(readRecords('a.json', { select: 'data.items', limits: { depth: 20 } }));
expectType<unknown>(parseText('{}', 'json'));
expectType<string>(formatText([{ id: 1 }], 'csv'));

readRecords(new URL('file:///a.json'));
readRecords(createReadStream('a.json'));
readRecords(process.stdin, { format: 'ndjson' });
readRecords(new ReadableStream<Uint8Array>(), { format: 'ndjson' });

expectType<Promise<number>>(writeRecords('a.json', [{ id: 1 }], { single: true }));
writeRecords(createWriteStream('a.json'), readRecords('a.csv'));
writeRecords(process.stdout, new Set([1]), { format: 'ndjson' });
writeRecords(new WritableStream<Uint8Array>(), [], { format: 'json', gzip: true });

expectType<Record<string, unknown>>(mergeRecords([{ a: 1 }], { conflict: 'suffix' }));
expectType<Promise<Record<string, unknown>>>(mergeRecords(readRecords('a.ndjson')));

declare const fault: FormatError;
expectAssignable<ConverterError>(fault);
expectType<number>(fault.line);

// JSONC is read, and is no member of `Format`, on which programs switch.
parseText('{}', 'jsonc');
readRecords(process.stdin, { format: 'jsonc' });
const labels: Record<Format, string> = { json: '', ndjson: '', csv: '', tsv: '', yaml: '', xml: '' };
declare const readOptions: ReadOptions;
declare const parseArguments: Parameters<typeof parseText>;
expectType<Format | undefined>(readOptions.format);
expectType<string>(labels[parseArguments[1]]);

// error: toml
parseText('', 'toml');
// error: size
readRecords('a.json', { limits: { size: 1 } });
// error: Iterable
writeRecords('a.json', { id: 1 });
// error: first
mergeRecords([], { conflict: 'first' });
// error: single
formatText({}, 'json', { single: true });
