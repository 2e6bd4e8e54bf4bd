import type { Spelling } from '../core/wording.js';
import type { ParseOptions } from '../formats/format.js';
import { Refused } from './problem.js';

type ParseValue = (text: string, name: string) => unknown;

/** A reader holds this many rows back, so a client must not choose freely. */
const MAX_FOOTER_ROWS = 20;

const parseText: ParseValue = (text) => text;

const parseSwitch: ParseValue = (text, name) => {
  if (text === 'true' || text === '') return true;
  if (text === 'false') return false;
  throw new Refused(400, `?${name}= must be true or false`);
};

/** The reader refuses what is no count. */
const parseCount = (text: string): number => (/^\d+$/.test(text) ? Number(text) : Number.NaN);

const parseHeader: ParseValue = (text, name) =>
  text === 'true' || text === 'false' ? parseSwitch(text, name) : text.split(',');

const parseFooterRows: ParseValue = (text, name) => {
  const count = parseCount(text);
  if (count > MAX_FOOTER_ROWS) {
    throw new Refused(400, `?${name}= must be ${MAX_FOOTER_ROWS} or less`);
  }
  return count;
};

/**
 * The options of the readers that a client may give in the query. A refusal may name any of them.
 */
export const QUERY_OPTIONS = {
  select: { parse: parseText, help: 'Where the records are in a document, such as data.items.' },
  multipleValues: { parse: parseSwitch, help: 'With true, JSON values may follow one another.' },
  delimiter: { parse: parseText, help: 'The character between the cells of a CSV body.' },
  header: {
    parse: parseHeader,
    help: 'For CSV with no header: false, or the names of the columns.',
  },
  headerRow: { parse: parseCount, help: 'The line of a CSV body that holds the header.' },
  dataRow: { parse: parseCount, help: 'The line of a CSV body that holds the first record.' },
  footerRows: { parse: parseFooterRows, help: 'How many rows at the end of CSV are no records.' },
  repairHeader: { parse: parseSwitch, help: 'With true, repeated and empty columns are numbered.' },
  raggedRows: { parse: parseSwitch, help: 'With true, a CSV row may leave out its last cells.' },
  rowNames: {
    parse: parseSwitch,
    help: 'With true, the CSV header lacks its first name, as in R.',
  },
  quoting: { parse: parseSwitch, help: 'With false, a quote in a CSV body is plain text.' },
  quote: { parse: parseText, help: 'The character that encloses a cell of a CSV body.' },
  escape: { parse: parseText, help: 'The character that escapes a quote in a CSV body.' },
  keepTags: { parse: parseSwitch, help: 'With true, unknown YAML tags are read as data.' },
} satisfies { [Name in keyof ParseOptions]: { parse: ParseValue; help: string } };

export function parseQueryOptions(query: URLSearchParams): ParseOptions {
  const options: Record<string, unknown> = {};
  for (const [name, { parse }] of Object.entries(QUERY_OPTIONS)) {
    const text = query.get(name);
    if (text !== null) options[name] = parse(text, name);
  }
  return options;
}

/** A client gives options in the query, and the encoding in a header. It cannot raise a limit. */
export const CLIENT_SPELLING: Spelling = {
  option: (name) => (name.startsWith('limits.') ? `the server's ${name}` : `?${name}=`),
  give: (name) => (name === 'encoding' ? 'name the charset in Content-Type' : `give ?${name}=`),
  turnOff: (name) => `give ?${name}=false`,
  raise: (reason) => reason,
  readAs: (reason) => reason,
};
