import { isConverterError } from '../../core/error.js';
import { spellError } from '../../core/issues.js';
import { LIBRARY_SPELLING, type Spelling } from '../../core/wording.js';
import { formatByName } from '../../files/choose-format.js';
import type { InputOptions, WriteOptions } from '../../files/options.js';
import { FORMATS, type Format, type InputFormat, toOutputFormat } from '../../formats/format.js';
import { isTable } from '../../formats/ignored-options.js';
import { type FormatWarning, spellWarning } from '../../formats/warning.js';
import { readMessage, UsageError } from '../errors.js';
import type { Log } from '../log.js';
import { type Settings, toFlag } from '../options.js';
import type { LoggedWarning } from './account.js';

function needFormat(format: InputFormat | undefined, of: string, flag: string): InputFormat {
  if (format) return format;
  throw new UsageError(
    `cannot tell the format of ${of}: give ${flag} one of ${FORMATS.join(', ')}`,
  );
}

export function readOptions(
  input: string,
  settings: Settings,
): InputOptions & { format: InputFormat; name: string } {
  const {
    from,
    select,
    encoding,
    delimiter,
    headerRow,
    flat,
    lists,
    maxRecordSize,
    maxDepth,
    maxAliases,
  } = settings;
  const limits = Object.entries({
    recordSize: maxRecordSize,
    depth: maxDepth,
    aliases: maxAliases,
  });
  const label = input === '-' ? 'standard input' : input;
  const format = needFormat(from ?? formatByName(input), label, '--from');
  return {
    format,
    name: input === '-' ? '<stdin>' : input,
    delimiter,
    limits: Object.fromEntries(limits.filter(([, limit]) => limit !== undefined)),
    select,
    encoding,
    header: settings.header,
    headerRow,
    dataRow: settings.dataRow,
    footerRows: settings.footerRows,
    repairHeader: settings.repairHeader,
    raggedRows: settings.raggedRows,
    quoting: isTable(format) ? settings.quoting : undefined,
    quote: settings.quote,
    escape: settings.escape,
    rowNames: settings.rowNames,
    flat,
    lists,
    keepTags: settings.keepTags,
    keepOrder: settings.keepOrder,
    attributeDefaults: settings.attributeDefaults,
    multipleValues: settings.multipleValues,
  };
}

/** With no `--to` and no file name to go by, the output has the format of the first input. */
export function writeOptions(
  output: string | undefined,
  input: string,
  settings: Settings,
): WriteOptions & { format: Format } {
  const { to, columns, outDelimiter, escapeFormulas, root, item, splitBy } = settings;
  const named =
    output === undefined || splitBy ? readOptions(input, settings).format : formatByName(output);
  const format = toOutputFormat(needFormat(to ?? named, `${output}`, '--to'));
  // `--no-quoting` covers the output too, unless it describes a table in another format.
  const inputFormat = settings.from ?? formatByName(input);
  const sharesQuoting = !isTable(inputFormat) || inputFormat === format;
  const quoting = settings.outQuoting ?? (sharesQuoting ? settings.quoting : undefined);
  const { documents, keepTags } = settings;
  return {
    format,
    quoting,
    columns,
    delimiter: outDelimiter,
    escapeFormulas,
    root,
    item,
    documents,
    keepTags,
  };
}

/** Spells each option as its flag. `renamed` has the options whose flag goes by another name. */
export function flagSpelling(renamed: Readonly<Record<string, string>> = {}): Spelling {
  const option = (name: string): string => toFlag(renamed[name] ?? name.replace('limits.', 'max-'));
  return {
    ...LIBRARY_SPELLING,
    option,
    give: (name) => `give ${option(name)}`,
    turnOff: (name) => `give --no${option(name).slice(1)}`,
    readAs: (reason, format) => `${reason}: give --from ${format}`,
  };
}

/** Gives an error's message, with flags in place of the library's options. */
export function messageWithFlags(error: unknown): string {
  return isConverterError(error) ? spellError(error, flagSpelling()) : readMessage(error);
}

/** The options of a writer that go by another flag than their own name. */
export const OUTPUT_FLAGS = { delimiter: 'outDelimiter', quoting: 'outQuoting' };

/** Logs a warning of a format, with flags in place of the library's options. */
export function logWarning(
  log: Log,
  warning: FormatWarning,
  renamed?: Readonly<Record<string, string>>,
): LoggedWarning {
  const { code, file, line, count } = warning;
  const message = spellWarning(warning, flagSpelling(renamed));
  log.warn(message, { code, file, line, count });
  return { code, message, file };
}
