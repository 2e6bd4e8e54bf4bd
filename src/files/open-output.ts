import { definitionError } from '../core/issues.js';
import { LOOK_AHEAD } from '../formats/csv/options.js';
import type { Outline, Writer, WriterOptions } from '../formats/format.js';
import { warnOfIgnoredWriteOptions } from '../formats/ignored-options.js';
import { loadSyntax } from '../formats/load-syntax.js';
import { atomicFile } from './atomic-file.js';
import { chooseFormat, isGzipName } from './choose-format.js';
import { pathOf } from './open-input.js';
import type { Output, WriteOptions } from './options.js';
import { findNames } from './outlines.js';
import { streamDestination } from './stream-destination.js';

/** An output that takes records. It must end in `commit` or `abort`. */
export interface OpenOutput {
  /**
   * Holds a record's text until `flush`, and gives how much is held. A record that is refused
   * changes nothing.
   */
  add(record: unknown): number;
  flush(): Promise<void>;
  /** Readies for `flush` the records that a writer has held back to find its columns. */
  release?(): void;
  commit(): Promise<void>;
  abort(reason?: unknown): Promise<void>;
}

export interface OutputHooks {
  /** Is asked at the first record, when the reader knows what its document is like. */
  readonly outline?: ((firstRecord?: unknown) => Outline | undefined) | undefined;
  /** Nobody waits for each record, so a table may hold some back. That is so for any path. */
  readonly mayHoldBack?: boolean | undefined;
  /** A mapping lies between the reader and this output. */
  readonly isMapped?: boolean | undefined;
  readonly beforeReplace?: ((path: string) => Promise<void>) | undefined;
}

export async function openOutput(
  output: Output,
  options: WriteOptions = {},
  hooks: OutputHooks = {},
): Promise<OpenOutput> {
  const path = pathOf(output);
  const format = chooseFormat(options.format, path ?? pathOf((output as { path?: unknown })?.path));
  // A stream may fail while the format loads, so it is listened to at once.
  const stream = path === undefined ? streamDestination(output) : undefined;
  const syntax = await loadSyntax(format);
  // Bad options are refused before anything is opened.
  let writer: Writer = syntax.writer({ ...options, single: false });
  warnOfIgnoredWriteOptions(format, options);
  const zip =
    (options.gzip ?? isGzipName(path ?? '')) ? await import('./gzip-destination.js') : undefined;
  const plain = stream ?? (await atomicFile(path as string, hooks.beforeReplace));
  const destination = zip ? zip.gzipDestination(plain) : plain;
  let single = false;
  let count = 0;
  let held = '';

  const writerHints = (firstRecord?: unknown): WriterOptions => {
    const outline = hooks.outline?.(firstRecord);
    return {
      lookAhead: path !== undefined || hooks.mayHoldBack ? LOOK_AHEAD : 1,
      inputColumns: outline?.columns,
      isMapped: hooks.isMapped,
      sourceYaml: () => hooks.outline?.()?.yaml,
      sourceNames: outline?.names,
      findNames,
    };
  };

  const flush = async (): Promise<void> => {
    const text = held;
    held = '';
    if (text) await destination.write(Buffer.from(text));
  };

  return {
    add(record) {
      if (count === 0) {
        single = options.single ?? hooks.outline?.()?.single ?? false;
        writer = syntax.writer({ ...options, ...writerHints(record), single });
      } else if (single) throw definitionError('single is set, but there is more than one record');
      held += writer.write(record);
      count++;
      return held.length;
    },
    flush,
    release() {
      held += writer.release?.() ?? '';
    },
    async commit() {
      if (count === 0) writer = syntax.writer({ ...options, ...writerHints(), single: false });
      held += writer.end();
      await flush();
      await destination.commit();
    },
    abort: (reason) => destination.abort(reason),
  };
}
