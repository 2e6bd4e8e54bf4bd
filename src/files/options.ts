import type { Format, FormatOptions, InputFormat } from '../formats/format.js';
import type { FormatError } from '../formats/format-error.js';
import type { DecodeOptions } from '../formats/read-batches.js';

/** A path, a file URL, or a Node or Web stream of bytes or text. */
export type Input =
  | string
  | URL
  | AsyncIterable<Uint8Array | string>
  | Iterable<Uint8Array>
  | { getReader(): unknown };

/** A path, a file URL, or a Node or Web stream that takes bytes. */
export type Output = string | URL | NodeJS.WritableStream | { getWriter(): unknown };

/** Hears of a record that cannot be read, and gets its text. */
export type OnBadRecord = (error: FormatError, text: string) => void;

interface RecordOptions extends DecodeOptions {
  /** With this, reading goes on after a bad row of CSV or a bad line of NDJSON. */
  readonly onBadRecord?: OnBadRecord | undefined;
}

export interface ReadOptions extends RecordOptions {
  /** The default is what the extension names. */
  readonly format?: Format | undefined;
}

/** `ReadOptions` that may also name JSONC. */
export interface InputOptions extends RecordOptions {
  /** The default is what the extension names. */
  readonly format?: InputFormat | undefined;
}

export interface WriteOptions extends FormatOptions {
  /** The default is what the extension names. */
  readonly format?: Format | undefined;
  /** The default is whether the path ends in `.gz`. */
  readonly gzip?: boolean | undefined;
}
