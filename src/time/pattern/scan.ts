import { twoDigits } from '../../codecs/iso-text.js';
import { refusal } from '../../core/issues.js';
import { toOffset } from '../offset.js';
import { FIELD_NAMES } from './fields.js';
import type { NameForm, NameTable, PatternToken } from './token.js';

/** Marks a field that the text has not given. No offset is as large. */
export const UNSET = 1_000_000_000;

const ZERO = 48;
const NINE = 57;

/** Matches the whole text, and puts the value of each field in `values`. */
export function scanFields(
  tokens: readonly PatternToken[],
  text: string,
  values: Int32Array,
): void {
  for (let field = 0; field < values.length; field++) values[field] = UNSET;
  let at = 0;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as PatternToken;
    if (token.kind === 'literal') {
      if (!hasLiteralAt(text, at, token.text)) throw mismatchError(token, at);
      at += token.text.length;
      continue;
    }
    let value = 0;
    if (token.kind === 'digits' || token.kind === 'fraction') {
      const width = countDigits(text, at, token);
      if (width < token.minDigits) throw mismatchError(token, at);
      value = token.kind === 'digits' ? readDigits(text, at, width) : readMillis(text, at, width);
      at += width;
    } else if (token.names) {
      const name = matchName(text, at, token.names, tokens[index + 1]);
      if (!name) throw mismatchError(token, at);
      at += name[0].length;
      value = name[1];
    } else if (text[at] === 'Z') {
      at++;
    } else {
      const withSeconds = index === tokens.length - 1 && hasOffsetSeconds(text, at, token);
      value = readOffsetAt(text, at, token, withSeconds);
      at = withSeconds ? text.length : at + '+hhmm'.length + token.text.length;
    }
    const earlier = values[token.field];
    if (earlier !== UNSET && earlier !== value) throw contradictionError(token.field);
    values[token.field] = value;
  }
  if (at !== text.length) throw mismatchError(undefined, at);
}

function hasLiteralAt(text: string, at: number, literal: string): boolean {
  for (let index = 0; index < literal.length; index++) {
    const found = text.charCodeAt(at + index);
    const wanted = literal.charCodeAt(index);
    if (found !== wanted && !(isSpace(found) && isSpace(wanted))) return false;
  }
  return true;
}

/**
 * `Intl` writes no-break and thin spaces, as before `PM`, and which one changes with its version.
 */
function isSpace(code: number): boolean {
  return code === 0x20 || code === 0xa0 || code === 0x2009 || code === 0x202f;
}

function readDigits(text: string, at: number, width: number): number {
  let value = 0;
  for (let index = at; index < at + width; index++) {
    value = value * 10 + text.charCodeAt(index) - ZERO;
  }
  return value;
}

/** Reads a fraction of a second. A `Date` has no room for digits past the third. */
function readMillis(text: string, at: number, width: number): number {
  if (width >= 3) return readDigits(text, at, 3);
  return readDigits(text, at, width) * 10 ** (3 - width);
}

/** How many of the digits at this place belong to the token. */
function countDigits(
  text: string,
  at: number,
  { maxDigits, reservedDigits }: PatternToken,
): number {
  const limit = Math.min(at + maxDigits + reservedDigits, text.length);
  let end = at;
  for (; end < limit; end++) {
    const code = text.charCodeAt(end);
    if (code < ZERO || code > NINE) break;
  }
  return end - at - reservedDigits;
}

/**
 * The longest name that leaves the next token in place: before a literal `.`, `Jan.` is read as
 * `Jan`.
 */
function matchName(
  text: string,
  at: number,
  { forms, fold }: NameTable,
  next: PatternToken | undefined,
): NameForm | undefined {
  const longest = forms[0]?.[0].length ?? 0;
  const ahead = fold(text.slice(at, at + longest));
  const matches = forms.filter(([form]) => ahead.startsWith(form));
  if (!next || matches.length < 2) return matches[0];
  const leavesNext = ([form]: NameForm): boolean => {
    const end = at + form.length;
    if (next.names) return matchName(text, end, next.names, undefined) !== undefined;
    return next.kind !== 'literal' || hasLiteralAt(text, end, next.text);
  };
  return matches.find(leavesNext) ?? matches[0];
}

/**
 * True if the text ends in an offset such as `+00:09:21`. Elsewhere, digits could be the next
 * code's.
 */
function hasOffsetSeconds(text: string, at: number, { text: separator }: PatternToken): boolean {
  const end = at + '+hhmm'.length + separator.length;
  if (text.length !== end + separator.length + 2) return false;
  return text.startsWith(separator, end) && twoDigits(text, text.length - 2) >= 0;
}

function readOffsetAt(text: string, at: number, token: PatternToken, withSeconds: boolean): number {
  const separator = token.text;
  const sign = text[at];
  const hours = twoDigits(text, at + 1);
  const minutes = twoDigits(text, at + 3 + separator.length);
  const hasSign = sign === '+' || sign === '-';
  const hasDigits = hours >= 0 && minutes >= 0;
  if (!hasSign || !hasDigits || !text.startsWith(separator, at + 3)) throw mismatchError(token, at);
  return toOffset(sign, hours, minutes, withSeconds ? twoDigits(text, text.length - 2) : 0);
}

function mismatchError(token: PatternToken | undefined, at: number): Error {
  return refusal(
    `does not fit the pattern: expected ${describeToken(token)} at character ${at + 1}`,
  );
}

function describeToken(token: PatternToken | undefined): string {
  if (!token) return 'the end of the text';
  return token.kind === 'literal' ? JSON.stringify(token.text) : `the ${FIELD_NAMES[token.field]}`;
}

export function contradictionError(field: number): Error {
  return refusal(`has two values for the ${FIELD_NAMES[field]} that contradict each other`);
}
