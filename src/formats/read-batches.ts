import { wrongKind } from '../core/issues.js';
import { isBytes } from '../util/brands.js';
import { Decoder } from './decoder.js';
import type { Outline, ParseOptions, Syntax } from './format.js';
import { resolveLimits } from './limits.js';
import { createWarn } from './warning.js';

export interface DecodeOptions extends ParseOptions {
  /** The encoding of the bytes, such as `'windows-1251'`. A byte-order mark wins over it. */
  readonly encoding?: string | undefined;
}

/**
 * The records that one piece of input completed. Work by the batch costs one `await` for hundreds
 * of records.
 */
export interface ParsedBatch {
  /** Any of them may be an `Unreadable`. */
  readonly records: unknown[];
  /** The line on which each record starts. */
  readonly lines: number[];
}

/** A larger chunk is parsed in pieces, so that the records in hand stay few. */
const PIECE = 64 * 1024;

/** Parses chunks of bytes or text. The records before an error are given before it is thrown. */
export async function* readBatches(
  chunks: AsyncIterable<unknown> | Iterable<unknown>,
  syntax: Syntax,
  options: DecodeOptions,
  outline: Outline,
): AsyncGenerator<ParsedBatch> {
  let batch: ParsedBatch = { records: [], lines: [] };
  const add = (record: unknown, line: number): void => {
    batch.records.push(record);
    batch.lines.push(line);
  };
  const parser = syntax.parser(options, resolveLimits(options.limits), { outline, add });
  const decoder = new Decoder(options.encoding, options.name, createWarn(options));
  let begun = false;

  function* parsed(work: () => void): Generator<ParsedBatch> {
    try {
      work();
    } finally {
      const full = batch;
      batch = { records: [], lines: [] };
      if (full.records.length) yield full;
    }
  }

  const push = (text: string): void => {
    if (!text) return;
    parser.push(begun ? text : withoutMark(text));
    begun = true;
  };

  for await (const chunk of chunks) {
    if (typeof chunk !== 'string' && !isBytes(chunk))
      throw wrongKind('bytes or text', chunk, 'INVALID_SOURCE');
    for (let at = 0; at < chunk.length; at += PIECE) {
      yield* parsed(() =>
        push(
          typeof chunk === 'string'
            ? chunk.slice(at, at + PIECE)
            : decoder.decode(chunk.subarray(at, at + PIECE)),
        ),
      );
    }
  }
  yield* parsed(() => {
    push(decoder.decode(undefined, true));
    parser.end();
  });
}

export function withoutMark(text: string): string {
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}
