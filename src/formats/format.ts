import type { CsvReadOptions, CsvWriteOptions, TableHints } from './csv/options.js';
import type { FormatError } from './format-error.js';
import type { JsonReadOptions } from './json/options.js';
import type { Limits } from './limits.js';
import type { WarningOptions } from './warning.js';
import type { XmlReadOptions, XmlWriteOptions } from './xml/options.js';
import type { SourceNames, XmlHints } from './xml/source-names.js';
import type { YamlHints, YamlOutline, YamlReadOptions, YamlWriteOptions } from './yaml/options.js';

export const FORMATS = ['json', 'ndjson', 'csv', 'tsv', 'yaml', 'xml'] as const;
export type Format = (typeof FORMATS)[number];

/**
 * JSONC is only read. It stays out of `Format`, since users switch on that type and HTTP has a
 * media type for each of its members.
 */
export const INPUT_FORMATS = [...FORMATS, 'jsonc'] as const;
export type InputFormat = Format | 'jsonc';

/** Plain JSON is valid JSONC. */
export function toOutputFormat(format: InputFormat): Format {
  return format === 'jsonc' ? 'json' : format;
}

/** How text becomes records. */
export interface ParseOptions
  extends CsvReadOptions,
    JsonReadOptions,
    XmlReadOptions,
    YamlReadOptions,
    WarningOptions {
  /** The path to the records inside a JSON, YAML or XML document, such as `'data.items'`. */
  readonly select?: string | undefined;
  /** What messages call the input. A file's path is the default. */
  readonly name?: string | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

/** How records become text. */
export interface FormatOptions
  extends CsvWriteOptions,
    XmlWriteOptions,
    YamlWriteOptions,
    WarningOptions {
  /**
   * There is one record, and it is the whole document: it is written as an object, not as a list of
   * one.
   */
  readonly single?: boolean | undefined;
}

/**
 * A record that could not be read, in a format that can go on after it, such as one line of NDJSON.
 */
export class Unreadable {
  constructor(
    readonly error: FormatError,
    readonly text: string,
  ) {}
}

/**
 * What a parser has found out about its input. It fills this in before it gives the first record.
 */
export interface Outline {
  /** The records are not a list: there is exactly one. */
  single: boolean;
  /** The header of a table. */
  columns?: readonly string[];
  /** The names of the XML elements round the first record, with which XML is written again. */
  names?: SourceNames | undefined;
  yaml?: YamlOutline | undefined;
  /** If the caller puts a set here, the parser adds what it passes over, as it goes. */
  passedOver?: Set<PassedOver> | undefined;
}

/**
 * Content that is in no record, and that no option has named to be skipped. A `header` is the only
 * row of its table, and so may be a record. `surroundings` lie outside what `select` finds.
 */
export type PassedOver = 'comments' | 'instructions' | 'header' | 'surroundings';

export interface WriterOptions extends FormatOptions, TableHints, XmlHints, YamlHints {}

export interface Sink {
  readonly outline: Outline;
  /** Takes a record, or an `Unreadable`, with the line on which it starts. */
  add(record: unknown, line: number): void;
}

/**
 * Takes text that may be cut anywhere. An error that it cannot go on after is thrown as a
 * `FormatError`.
 */
export interface Parser {
  push(text: string): void;
  end(): void;
}

/**
 * Gives the text of each record. A record that it refuses, with a `ConverterError`, leaves it as it
 * was.
 */
export interface Writer {
  write(record: unknown): string;
  /** Gives the text of the records that it has held back, as CSV does to find its columns. */
  release?(): string;
  end(): string;
}

/**
 * One format. It is handed its library, so that the library is loaded only when the format is used.
 */
export interface Syntax {
  parser(options: ParseOptions, limits: Limits, sink: Sink): Parser;
  writer(options: WriterOptions): Writer;
}
