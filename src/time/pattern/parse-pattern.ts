import { assertType, definitionError } from '../../core/issues.js';
import { isDayCode, partFor } from './codes.js';
import { assertLocale } from './names.js';
import { type Part, type Program, partOf } from './program.js';

// Any Latin letter is taken for a code, so that a typing slip is an error. The exception is the T of ISO text.
const DAYJS = /\[(?<quoted>[^\]]*)\]|(?<code>Do|(?<letter>[A-SU-Za-z])\k<letter>*|\[)|./gs;
const STRFTIME = /%(?<quoted>%)|(?<code>%-?.?)|./gs;

const RUN_TOGETHER =
  'the pattern has codes whose digits run together; use padded codes or a separator';

/** Counts the digits that the parts start with. If that can vary, a text such as `111` has two readings. */
function leadingDigits([part, ...rest]: Program): number {
  if (!part || part.kind === 'offset') return 0;
  if (part.fewest < part.most || part.names?.forms.some(([form]) => /^\d/.test(form)))
    throw definitionError(RUN_TOGETHER);
  if (part.kind === 'name') return 0;
  if (part.kind === 'digits') return part.most + leadingDigits(rest);
  const other = part.text.search(/\D/);
  return other < 0 ? part.text.length + leadingDigits(rest) : other;
}

function fitted(part: Part, index: number, parts: Program): Part {
  const rest = parts.slice(index + 1);
  if (part.names?.forms.some(([form]) => /\d$/.test(form)) && leadingDigits(rest) > 0)
    throw definitionError(RUN_TOGETHER);
  return part.fewest < part.most
    ? partOf(part.kind, { ...part, spare: leadingDigits(rest) })
    : part;
}

export function parsePattern(pattern: string, locale: string): Program {
  assertType(pattern, 'string', 'the pattern');
  assertLocale(locale);
  const tokens = [...pattern.matchAll(pattern.includes('%') ? STRFTIME : DAYJS)];
  const hasDay = tokens.some((token) => isDayCode(token.groups?.code ?? ''));
  const parts: Part[] = [];
  for (const token of tokens) {
    const { code, quoted: text = token[0] } = token.groups ?? {};
    if (code === '[') throw definitionError('the pattern has a [ that is never closed');
    if (code) {
      const part = partFor(code, locale, hasDay);
      if (!part) throw definitionError(`the pattern has the unknown code ${JSON.stringify(code)}`);
      parts.push(part);
    } else if (text) {
      const before = parts.at(-1)?.kind === 'literal' ? parts.pop()?.text : '';
      parts.push(partOf('literal', { text: before + text }));
    }
  }
  if (parts.every((part) => part.kind === 'literal'))
    throw definitionError('the pattern has no code');
  return parts.map(fitted);
}
