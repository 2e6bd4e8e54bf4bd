import { formatByName } from '../../files/format-of.js';
import type { ReadOptions, WriteOptions } from '../../files/options.js';
import { FORMATS, type Format } from '../../formats/format.js';
import { UsageError } from '../errors.js';
import { flagOf, type Settings } from '../options.js';

function needFormat(format: Format | undefined, of: string, flag: string): Format {
  if (format) return format;
  throw new UsageError(`cannot tell the format of ${of}: give ${flag} one of ${FORMATS.join(', ')}`);
}

export function readOptions(input: string, settings: Settings): ReadOptions & { format: Format; name: string } {
  const { from, select, encoding, delimiter, headerRow, flat, lists, maxRecordSize, maxDepth, maxAliases } = settings;
  const limits = Object.entries({ recordSize: maxRecordSize, depth: maxDepth, aliases: maxAliases });
  return {
    format: needFormat(from ?? formatByName(input), input === '-' ? 'standard input' : input, '--from'),
    name: input === '-' ? '<stdin>' : input,
    delimiter,
    limits: Object.fromEntries(limits.filter(([, limit]) => limit !== undefined)),
    select,
    encoding,
    headerRow,
    flat,
    lists,
  };
}

/** With no `--to` and no file name to go by, the output has the format of the first input. */
export function writeOptions(
  output: string | undefined,
  input: string,
  settings: Settings,
): WriteOptions & { format: Format } {
  const { to, columns, outDelimiter, escapeFormulas, root, item, splitBy } = settings;
  const named = output === undefined || splitBy ? readOptions(input, settings).format : formatByName(output);
  const format = needFormat(to ?? named, `${output}`, '--to');
  return { format, columns, delimiter: outDelimiter, escapeFormulas, root, item };
}

const NAMES = 'select|encoding|delimiter|headerRow|flat|lists|columns|escapeFormulas|root|item|conflict';
/** An option is named as "the X option", after a verb of advice, or as the subject of a sentence. */
const MENTION = /* @__PURE__ */ String.raw`the (NAMES) option|(?<=\b(?:pass|set|give|check|or) )(NAMES)\b|(?<=^|: )(NAMES)(?= (?:must|names|finds|does)\b)`;

/** Rewrites a message of the library so that it names flags, not options. */
export function withFlags(message: string): string {
  return message
    .replace(/\blimits\.(\w)(\w+)/g, (_all, first: string, rest: string) => flagOf(`max${first.toUpperCase()}${rest}`))
    .replace(new RegExp(MENTION.replaceAll('NAMES', NAMES), 'g'), (_all, ...groups) => flagOf(groups.find(Boolean)));
}
