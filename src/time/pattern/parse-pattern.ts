import { assertType, definitionError } from '../../core/issues.js';
import { codeToToken } from './codes.js';
import { assertLocale } from './names.js';
import { createToken, type PatternToken } from './token.js';

// Any Latin letter is taken for a code, so that a typing slip is an error. The exception is the T
// of ISO text.
const DAYJS = /\[(?<quoted>[^\]]*)\]|(?<code>Do|(?<letter>[A-SU-Za-z])\k<letter>*|\[)|./gs;
const STRFTIME = /%(?<quoted>%)|(?<code>%[-:]?.?)|./gs;
const DAY_CODE = /^(D[Do]?|%-?d)$/;

const STRFTIME_SHORTHANDS: Record<string, string> = {
  '%F': '%Y-%m-%d',
  '%D': '%m/%d/%y',
  '%T': '%H:%M:%S',
  '%R': '%H:%M',
};

const RUN_TOGETHER =
  'the pattern has codes whose digits run together; use padded codes or a separator';

export function parsePattern(pattern: string, locale: string): PatternToken[] {
  assertType(pattern, 'string', 'the pattern');
  assertLocale(locale);
  const expanded = pattern.replace(/%./gs, (code) => STRFTIME_SHORTHANDS[code] ?? code);
  const matches = [...expanded.matchAll(pattern.includes('%') ? STRFTIME : DAYJS)];
  const hasDay = matches.some((match) => DAY_CODE.test(match.groups?.code ?? ''));
  const tokens: PatternToken[] = [];
  for (const match of matches) {
    const { code, quoted: text = match[0] } = match.groups ?? {};
    if (code === '[') throw definitionError('the pattern has a [ that is never closed');
    if (code) {
      const token = codeToToken(code, locale, hasDay);
      if (!token) throw definitionError(`the pattern has the unknown code ${JSON.stringify(code)}`);
      tokens.push(token);
    } else if (text) {
      const before = tokens.at(-1)?.kind === 'literal' ? tokens.pop()?.text : '';
      tokens.push(createToken('literal', { text: before + text }));
    }
  }
  if (tokens.every((token) => token.kind === 'literal')) {
    throw definitionError('the pattern has no code');
  }
  return tokens.map((token, index) => reserveDigits(token, tokens.slice(index + 1)));
}

/** In `Hmm`, the hour must leave two digits for the minutes. */
function reserveDigits(token: PatternToken, following: readonly PatternToken[]): PatternToken {
  const nameEndsInDigit = token.names?.forms.some(([form]) => /\d$/.test(form));
  if (nameEndsInDigit && countLeadingDigits(following) > 0) throw definitionError(RUN_TOGETHER);
  if (token.minDigits === token.maxDigits) return token;
  return createToken(token.kind, { ...token, reservedDigits: countLeadingDigits(following) });
}

/**
 * Counts the digits that the tokens start with. If that can vary, a text such as `111` has two
 * readings.
 */
function countLeadingDigits([token, ...rest]: readonly PatternToken[]): number {
  if (!token || token.kind === 'offset') return 0;
  const nameStartsWithDigit = token.names?.forms.some(([form]) => /^\d/.test(form));
  if (token.minDigits < token.maxDigits || nameStartsWithDigit) throw definitionError(RUN_TOGETHER);
  if (token.kind === 'name') return 0;
  if (token.kind !== 'literal') return token.maxDigits + countLeadingDigits(rest);
  const firstNonDigit = token.text.search(/\D/);
  return firstNonDigit < 0 ? token.text.length + countLeadingDigits(rest) : firstNonDigit;
}
