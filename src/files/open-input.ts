import { createReadStream } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { openSource } from '../core/sources.js';
import type { Outline } from '../formats/format.js';
import { warnOfIgnoredReadOptions } from '../formats/ignored-options.js';
import { loadSyntax } from '../formats/load-syntax.js';
import { type ParsedBatch, readBatches } from '../formats/read-batches.js';
import { isBytes, isUrl } from '../util/brands.js';
import { chooseFormat } from './choose-format.js';
import { readHeapSize } from './heap-size.js';
import { nameFile } from './name-file.js';
import type { Input, InputOptions } from './options.js';

/**
 * An input that is ready to be read. Each call of `batches` starts at the beginning, if the input
 * can.
 */
export interface OpenInput {
  readonly outline: Outline;
  /** `onBytes` hears the size of each chunk as it lies on disk. */
  batches(onBytes?: (count: number) => void): AsyncGenerator<ParsedBatch>;
}

export function pathOf(place: unknown): string | undefined {
  return typeof place === 'string' ? place : isUrl(place) ? fileURLToPath(place.href) : undefined;
}

/** Checks the arguments, and reads nothing yet. */
export function openInput(input: Input, options: InputOptions = {}): OpenInput {
  const path = pathOf(input);
  const stream = path === undefined ? openSource(input).items : undefined;
  const name = options.name ?? path ?? pathOf((input as { path?: unknown }).path);
  const format = chooseFormat(options.format, path ?? name);
  const outline: Outline = { single: false };

  async function* chunks(onBytes?: (count: number) => void): AsyncGenerator<unknown> {
    try {
      for await (const chunk of stream ?? createReadStream(path as string)) {
        onBytes?.((chunk as Uint8Array).length);
        yield chunk;
      }
    } catch (error) {
      throw nameFile(error, path);
    }
  }

  return {
    outline,
    async *batches(onBytes) {
      const syntax = await loadSyntax(format, readHeapSize());
      warnOfIgnoredReadOptions(format, { ...options, name });
      yield* readBatches(
        gunzipIfNeeded(chunks(onBytes), name),
        syntax,
        { ...options, name },
        outline,
      );
    },
  };
}

/** Goes by the first two bytes, not the name, so a compressed stream is read too. */
async function* gunzipIfNeeded(
  chunks: AsyncGenerator<unknown>,
  name = 'the input',
): AsyncGenerator<unknown> {
  const head: unknown[] = [];
  const bytes: number[] = [];
  while (bytes.length < 2) {
    const { done, value } = await chunks.next();
    if (done) break;
    head.push(value);
    if (!isBytes(value)) break;
    bytes.push(...value.subarray(0, 2));
  }
  async function* all(): AsyncGenerator<unknown> {
    yield* head;
    yield* chunks;
  }
  try {
    if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return yield* all();
    const { gunzipChunks } = await import('./gunzip-chunks.js');
    yield* gunzipChunks(all(), name);
  } finally {
    await chunks.return(undefined);
  }
}
