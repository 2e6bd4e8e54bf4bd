import { twoDigits } from '../../codecs/iso-text.js';
import { refusal } from '../../core/issues.js';
import { offsetOf } from '../offset.js';
import { FIELD_NAMES, type Names, type Part, type Program } from './program.js';

/** Marks a field that the text has not given. No offset is as large. */
export const UNSET = 1_000_000_000;

const ZERO = 48;

function mismatch(part: Part | undefined, at: number): Error {
  const wanted = part ? (FIELD_NAMES[part.field] ?? JSON.stringify(part.text)) : 'end of the text';
  return refusal(
    `does not fit the pattern: expected ${part?.kind === 'literal' ? '' : 'the '}${wanted} at character ${at + 1}`,
  );
}

function widthAt(text: string, at: number, { most, spare }: Part): number {
  let run = 0;
  while (
    run < most + spare &&
    at + run < text.length &&
    (text.charCodeAt(at + run) - ZERO) >>> 0 <= 9
  )
    run++;
  return run - spare;
}

/** The longest name that leaves the next literal in place: before a literal `.`, `Jan.` is read as `Jan`. */
function nameAt(text: string, at: number, { forms, fold }: Names, next: Part | undefined) {
  const ahead = fold(text.slice(at, at + (forms[0]?.[0].length ?? 0)));
  const found = forms.filter(([form]) => ahead.startsWith(form));
  return (
    found.find(
      ([form]) => next?.kind !== 'literal' || text.startsWith(next.text, at + form.length),
    ) ?? found[0]
  );
}

/** Matches the whole text, and puts the value of each field in `values`. */
export function scan(program: Program, text: string, values: Int32Array): void {
  for (let field = 0; field < values.length; field++) values[field] = UNSET;
  let at = 0;
  for (let index = 0; index < program.length; index++) {
    const part = program[index] as Part;
    let value = 0;
    if (part.kind === 'literal') {
      for (let done = 0; done < part.text.length; done++) {
        if (text.charCodeAt(at + done) !== part.text.charCodeAt(done)) throw mismatch(part, at);
      }
      at += part.text.length;
      continue;
    }
    if (part.kind === 'digits') {
      const width = widthAt(text, at, part);
      if (width < part.fewest) throw mismatch(part, at);
      for (const end = at + width; at < end; at++) value = value * 10 + text.charCodeAt(at) - ZERO;
    } else if (part.names) {
      const name = nameAt(text, at, part.names, program[index + 1]);
      if (!name) throw mismatch(part, at);
      at += name[0].length;
      value = name[1];
    } else if (text[at] === 'Z') {
      at++;
    } else {
      const sign = text[at];
      const hours = twoDigits(text, at + 1);
      const minutes = twoDigits(text, at + 3 + part.text.length);
      if (
        (sign !== '+' && sign !== '-') ||
        (hours | minutes) < 0 ||
        !text.startsWith(part.text, at + 3)
      ) {
        throw mismatch(part, at);
      }
      value = offsetOf(sign, hours, minutes);
      at += 5 + part.text.length;
    }
    if (values[part.field] !== UNSET && values[part.field] !== value) {
      throw refusal(`has two values for the ${FIELD_NAMES[part.field]} that contradict each other`);
    }
    values[part.field] = value;
  }
  if (at !== text.length) throw mismatch(undefined, at);
}
