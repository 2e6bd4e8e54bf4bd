import type { ErrorCode } from 'yaml';
import { FormatError } from '../format-error.js';
import type { LineIndex } from './line-index.js';

const TAB = 'a tab cannot indent: use spaces';
const NO_BREAK_SPACE = 'this is a no-break space: use an ordinary one';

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
  TAB_AS_INDENT: TAB,
  TAG_RESOLVE_FAILED: 'this tag is malformed, or does not fit its value',
};

/** What the library makes of a line with a tab or a no-break space in place of a space. */
const SIGNS_OF_FALSE_SPACE: readonly ErrorCode[] = [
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
  // A tab ends a value in quotes or brackets early, so that error lies at the line end before it.
  const space = SIGNS_OF_FALSE_SPACE.includes(code)
    ? lines.findFalseSpace(from, to + 1)
    : undefined;
  if (space && !(space.isTab && allowsTabs)) {
    return new FormatError(space.isTab ? TAB : NO_BREAK_SPACE, lines.locate(space.offset));
  }
  return new FormatError(REASONS[code] ?? 'this is not expected here', lines.locate(from));
}
