import type { ErrorCode } from 'yaml';
import { FormatError } from '../format-error.js';
import type { LineIndex } from './line-index.js';

/** The library's own messages may quote the input, so each of its codes has a sentence here. */
const REASONS: Partial<Record<ErrorCode, string>> = {
  ALIAS_PROPS: 'an alias cannot have a tag or an anchor',
  BAD_ALIAS: 'the name of this anchor or alias is malformed',
  BAD_COLLECTION_TYPE: 'this tag does not fit its value',
  BAD_DIRECTIVE: 'this directive is malformed or not known',
  BAD_DQ_ESCAPE: 'this escape is not known: double the backslash, or use single quotes',
  BAD_INDENT: 'the indentation is wrong, or a bracket is not closed',
  BAD_PROP_ORDER: 'a tag or an anchor must come after the indicator',
  BAD_SCALAR_START: 'text that starts with this character needs quotes',
  BLOCK_AS_IMPLICIT_KEY:
    'a mapping or a list cannot start here: check the indentation, or quote the text',
  BLOCK_IN_FLOW: 'a block value cannot be inside brackets',
  KEY_OVER_1024_CHARS: 'a key of more than 1024 characters needs a ? before it',
  MISSING_CHAR: 'a quote, bracket, comma, colon, dash or space is missing',
  MULTILINE_IMPLICIT_KEY: 'a key must be on one line: a colon may be missing',
  MULTIPLE_ANCHORS: 'a value can have only one anchor',
  MULTIPLE_TAGS: 'a value can have only one tag',
  RESOURCE_EXHAUSTION: 'the nesting is too deep to read',
  TAB_AS_INDENT: 'a tab cannot indent: use spaces',
  TAG_RESOLVE_FAILED: 'this tag is malformed, or does not fit its value',
};

/** What the library makes of a line that a tab indents. */
const SIGNS_OF_A_TAB: readonly ErrorCode[] = [
  'BAD_INDENT',
  'BLOCK_AS_IMPLICIT_KEY',
  'MISSING_CHAR',
  'MULTILINE_IMPLICIT_KEY',
  'UNEXPECTED_TOKEN',
];

/** Words an error that the library found between two offsets. */
export function syntaxError(
  code: ErrorCode,
  lines: LineIndex,
  [from, to = from]: readonly [number, number?],
  allowsTabs = false,
): FormatError {
  const mayBeTab = !allowsTabs && SIGNS_OF_A_TAB.includes(code);
  // A tab ends a value in quotes or brackets early, so that error lies at the line end before it.
  const tab = mayBeTab ? lines.findTab(from, to + 1) : undefined;
  const reason = REASONS[tab === undefined ? code : 'TAB_AS_INDENT'];
  return new FormatError(reason ?? 'this is not expected here', lines.locate(tab ?? from));
}
