import { FORMATS, INPUT_FORMATS } from '../formats/format.js';

export type CommandName =
  'convert' | 'batch' | 'watch' | 'check' | 'explain' | 'serve' | 'eject' | 'fill';

export interface Option {
  /**
   * A `path` in a profile is relative to the config file. A `list` is cut at commas, and `json` is
   * an object.
   */
  readonly kind: 'switch' | 'text' | 'path' | 'list' | 'count' | 'json';
  readonly commands: readonly CommandName[];
  readonly help: string;
  /** What the help calls the value. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** The least that a `count` may be. The default is 1. */
  readonly least?: number;
  /** A `list` that `--no-NAME` turns off, and that a profile may set to `true` or `false`. */
  readonly negatable?: boolean;
  readonly short?: string;
}

const FOLDERS = ['batch', 'watch'] as const;
const WRITERS = ['convert', 'batch', 'watch'] as const;
const READERS = ['convert', 'batch', 'watch', 'check'] as const;
const ALL = ['convert', 'batch', 'watch', 'check', 'explain', 'serve'] as const;

/**
 * Every option. This table drives parsing, validation, profiles and help. The key `onError` is the
 * flag `--on-error`.
 */
// biome-ignore format: one row to an option
export const OPTIONS = {
  using: { kind: 'text', short: 'u', value: 'FILE#NAME', commands: ALL, help: 'The converter, pair or sequence to run, or a stored mapping (.jmap or .json)' },
  functions: { kind: 'path', value: 'FILE', commands: ALL, help: 'A module that exports the functions table of a stored mapping' },
  keepNulls: { kind: 'switch', commands: [...ALL, 'eject'], help: 'Keep the null fields of a Schemorfer map (on unless --no-keep-nulls)' },
  mergeUnmapped: { kind: 'switch', commands: [...ALL, 'eject'], help: 'Copy the source keys that a Schemorfer map does not read' },
  reverse: { kind: 'switch', commands: [...READERS, 'explain'], help: 'Run a pair the other way' },
  context: { kind: 'json', value: 'JSON', commands: [...READERS, 'serve'], help: 'The context that the mapping is given' },
  in: { kind: 'path', value: 'DIR', commands: FOLDERS, help: 'The folder to read' },
  out: { kind: 'path', short: 'o', value: 'PATH', commands: WRITERS, help: 'Where to write' },
  from: { kind: 'text', value: 'FORMAT', choices: INPUT_FORMATS, commands: READERS, help: 'The format to read' },
  to: { kind: 'text', value: 'FORMAT', choices: FORMATS, commands: WRITERS, help: 'The format to write' },
  format: { kind: 'text', value: 'FORMAT', choices: ['text', 'mermaid', 'json'], commands: ['explain'], help: 'How to show the rules' },

  onError: { kind: 'text', value: 'ACTION', choices: ['stop', 'skip'], commands: WRITERS, help: 'What a bad record does' },
  rejects: { kind: 'path', value: 'FILE', commands: WRITERS, help: 'Keep each rejected record with its error, as NDJSON' },
  merge: { kind: 'switch', commands: ['convert'], help: 'Join all records into one document' },
  conflict: { kind: 'text', value: 'RULE', choices: ['error', 'overwrite', 'merge', 'suffix'], commands: ['convert'], help: 'Two values at one path under --merge' },
  splitBy: { kind: 'text', value: 'PATH', commands: ['convert'], help: 'Write one file for each value of this output field, in the folder --out' },
  backup: { kind: 'switch', commands: WRITERS, help: 'Keep a file that would be replaced' },
  dryRun: { kind: 'switch', commands: WRITERS, help: 'Show what would happen, and change nothing' },

  pattern: { kind: 'text', value: 'GLOB', commands: FOLDERS, help: 'Take only the files that match' },
  doneDir: { kind: 'path', value: 'DIR', commands: FOLDERS, help: 'Move each converted input here' },
  errorDir: { kind: 'path', value: 'DIR', commands: FOLDERS, help: 'Move each failed input here' },
  delete: { kind: 'switch', commands: FOLDERS, help: 'Delete each converted input' },
  incremental: { kind: 'switch', commands: FOLDERS, help: 'Skip an input whose content, mapping and options are unchanged' },
  pidFile: { kind: 'path', value: 'FILE', commands: ['watch'], help: 'Hold the process id in this file while running' },
  settle: { kind: 'count', value: 'MS', commands: ['watch'], help: 'How long a file must stay unchanged before it is read' },

  port: { kind: 'count', value: 'N', least: 0, commands: ['serve'], help: 'The port to listen on (3000; 0 takes a free one)' },
  host: { kind: 'text', value: 'ADDRESS', commands: ['serve'], help: 'The address to listen on (127.0.0.1)' },
  execute: { kind: 'switch', commands: ['serve'], help: 'Also run stored mappings that clients send to /v1/execute' },
  maxBodySize: { kind: 'count', value: 'N', commands: ['serve'], help: 'The most bytes in a JSON, YAML or XML body' },
  maxStreamSize: { kind: 'count', value: 'N', commands: ['serve'], help: 'The most bytes in an NDJSON, CSV or TSV body' },
  drainTimeout: { kind: 'count', value: 'MS', least: 0, commands: ['serve'], help: 'How long requests may go on after SIGTERM (10000)' },

  write: { kind: 'switch', commands: ['fill'], help: 'Change the files, and print no diff' },
  project: { kind: 'path', short: 'p', value: 'PATH', commands: ['fill'], help: 'The tsconfig.json to use, in place of the nearest' },
  dates: { kind: 'text', value: 'FORM', choices: ['iso'], commands: ['fill'], help: 'How text holds a Date' },

  select: { kind: 'text', value: 'PATH', commands: READERS, help: 'Where the records are in a document, such as data.items' },
  encoding: { kind: 'text', value: 'NAME', commands: READERS, help: 'The encoding of the input, such as windows-1251' },
  multipleValues: { kind: 'switch', commands: READERS, help: 'Read JSON values that follow one another, as jq prints them' },
  delimiter: { kind: 'text', value: 'CHAR', commands: READERS, help: 'What parts the cells of CSV input' },
  header: { kind: 'list', value: 'A,B', negatable: true, commands: READERS, help: 'Name the columns of CSV input that has no header (--no-header numbers them)' },
  headerRow: { kind: 'count', value: 'N', commands: READERS, help: 'The line of CSV input that holds the header' },
  dataRow: { kind: 'count', value: 'N', commands: READERS, help: 'The line of CSV input that holds the first record' },
  footerRows: { kind: 'count', value: 'N', least: 0, commands: READERS, help: 'How many rows at the end of CSV input are no records' },
  repairHeader: { kind: 'switch', commands: READERS, help: 'Number the repeated and empty column names of CSV input' },
  raggedRows: { kind: 'switch', commands: READERS, help: 'Let rows of CSV input leave out their last cells' },
  rowNames: { kind: 'switch', commands: READERS, help: 'Read CSV input whose header has no name for the first column, as R writes it' },
  quoting: { kind: 'switch', commands: READERS, help: 'Let quotes enclose a cell of CSV or TSV (on unless --no-quoting)' },
  quote: { kind: 'text', value: 'CHAR', commands: READERS, help: 'What encloses a cell of CSV input, in place of the double quote' },
  escape: { kind: 'text', value: 'CHAR', commands: READERS, help: 'What escapes a quote or a delimiter in CSV input, such as a backslash' },
  flat: { kind: 'switch', commands: READERS, help: 'Keep a CSV column such as address.city as one key' },
  optionalColumns: { kind: 'list', value: 'A,B', commands: READERS, help: 'The columns that the mapping reads and CSV input may lack' },
  lists: { kind: 'list', value: 'A,B', commands: READERS, help: 'The XML elements that are always read as lists' },
  keepOrder: { kind: 'switch', commands: READERS, help: 'Read XML children as a list in order, where grouping by name would reorder them' },
  attributeDefaults: { kind: 'switch', commands: READERS, help: "Fill in the default attributes that an XML document's own DTD declares" },
  keepTags: { kind: 'switch', commands: READERS, help: 'Read a YAML value such as !Ref Logs as {"!Ref":"Logs"}, and write it back as a tag' },
  columns: { kind: 'list', value: 'A,B', commands: WRITERS, help: 'The columns of CSV output' },
  outDelimiter: { kind: 'text', value: 'CHAR', commands: WRITERS, help: 'What parts the cells of CSV output' },
  outQuoting: { kind: 'switch', commands: WRITERS, help: 'Quote the cells of CSV or TSV output that need it (on unless --no-out-quoting)' },
  escapeFormulas: { kind: 'switch', commands: WRITERS, help: 'Neutralise CSV text that a spreadsheet would run (on unless --no-escape-formulas)' },
  root: { kind: 'text', value: 'NAME', commands: WRITERS, help: 'The outer element of XML output' },
  item: { kind: 'text', value: 'NAME', commands: WRITERS, help: 'The element of each record in XML output' },
  documents: { kind: 'switch', commands: WRITERS, help: 'Write each record as a YAML document of its own' },
  maxRecordSize: { kind: 'count', value: 'N', commands: READERS, help: 'The most characters in one record' },
  maxDepth: { kind: 'count', value: 'N', commands: [...READERS, 'serve'], help: 'The most levels of nesting' },
  maxAliases: { kind: 'count', value: 'N', least: 0, commands: READERS, help: 'The most uses of YAML aliases' },

  config: { kind: 'path', value: 'FILE', commands: ALL, help: 'A JSON or YAML file of named profiles of these options' },
  profile: { kind: 'text', value: 'NAME', commands: ALL, help: 'The profile to take from --config' },
  logFormat: { kind: 'text', value: 'FORMAT', choices: ['text', 'json'], commands: [...ALL, 'eject', 'fill'], help: 'How to log to standard error' },
  verbose: { kind: 'switch', commands: ALL, help: 'Show what a rule threw, which may quote the data' },
  quiet: { kind: 'switch', short: 'q', commands: [...ALL, 'fill'], help: 'Log only warnings and errors' },
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

type ValueOf<O extends Option> = O extends { choices: readonly (infer Choice)[] }
  ? Choice
  : {
      switch: boolean;
      text: string;
      path: string;
      list: O extends { negatable: true } ? string[] | boolean : string[];
      count: number;
      json: Record<string, unknown>;
    }[O['kind']];

/** The options of one run, checked against the table. One that was not given is absent. */
export type Settings = {
  readonly [Name in OptionName]?: ValueOf<(typeof OPTIONS)[Name]> | undefined;
};

export function toFlag(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
