import type { Wording } from '../core/wording.js';
import type { FormatOptions, InputFormat, ParseOptions } from './format.js';
import { createWarn, type WarningOptions } from './warning.js';

/** For each option that only some formats heed, those formats. */
type Scope<Options> = { readonly [Name in keyof Options]?: readonly InputFormat[] };

const TABLES = ['csv', 'tsv'] as const;

const READ_SCOPE: Scope<ParseOptions> = {
  // NDJSON refuses `select`, so there it needs no warning.
  select: ['json', 'jsonc', 'ndjson', 'yaml', 'xml'],
  multipleValues: ['json', 'jsonc', 'ndjson'],
  delimiter: TABLES,
  header: TABLES,
  headerRow: TABLES,
  dataRow: TABLES,
  footerRows: TABLES,
  repairHeader: TABLES,
  raggedRows: TABLES,
  rowNames: TABLES,
  quoting: TABLES,
  quote: TABLES,
  escape: TABLES,
  flat: TABLES,
  lists: ['xml'],
  keepOrder: ['xml'],
  attributeDefaults: ['xml'],
};

const WRITE_SCOPE: Scope<FormatOptions> = {
  columns: TABLES,
  delimiter: TABLES,
  escapeFormulas: TABLES,
  quoting: TABLES,
  root: ['xml'],
  item: ['xml'],
  documents: ['yaml'],
};

export function isTable(format: InputFormat | undefined): boolean {
  return format === 'csv' || format === 'tsv';
}

export const OPTION_IGNORED = 'option-ignored';

export function warnOfIgnoredReadOptions(format: InputFormat, options: ParseOptions): void {
  warnOfIgnored(READ_SCOPE, format, options, 'input');
}

export function warnOfIgnoredWriteOptions(format: InputFormat, options: FormatOptions): void {
  warnOfIgnored(WRITE_SCOPE, format, options, 'output');
}

function warnOfIgnored<Options extends WarningOptions>(
  scope: Scope<Options>,
  format: InputFormat,
  options: Options,
  side: 'input' | 'output',
): void {
  const names = Object.keys(scope) as (keyof Options & string)[];
  const ignored = names.filter(
    (name) => options[name] !== undefined && !scope[name]?.includes(format),
  );
  if (ignored.length === 0) return;
  const effect = `${ignored.length === 1 ? 'has' : 'have'} no effect`;
  const reason: Wording = (spell) =>
    `${ignored.map((name) => spell.option(name)).join(' and ')} ${effect} on ` +
    `${format.toUpperCase()} ${side}`;
  createWarn(options)(OPTION_IGNORED, reason, { option: ignored[0] });
}
