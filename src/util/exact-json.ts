/** Where JSON text holds a number that would be rounded. */
export interface InexactNumber {
  readonly path: readonly (string | number)[];
  /** The index of the number's first character. */
  readonly offset: number;
}

// A double keeps any 15 digits, and needs three digits of exponent to leave its range. The first
// eight places of the run are spelt out because V8 then skips through text several characters at a
// time, which it does not for a count.
const LONG_RUN = /[\d.][\d.][\d.][\d.][\d.][\d.][\d.][\d.][\d.]{8}/;
const LONG_EXPONENT = /[\d.][eE][+-]?\d\d\d+(?:[\s,\]}]|$)/;

const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;
const CAPITAL_E = 69;
const SMALL_E = 101;

const mayBeRounded = (text: string): boolean => LONG_RUN.test(text) || LONG_EXPONENT.test(text);

/** The digits of decimal text, without sign, point, exponent, or zeros at either end. */
function significantDigits(text: string): string {
  const digits = text.replace(/e.*|\D/gi, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

/**
 * Whether `value`, which was read from decimal `text`, has the digits of that text. A fraction may
 * also be spelt with the 17 digits that C's `%.17g` gives it.
 */
export function isExactNumber(text: string, value: number): boolean {
  if (!mayBeRounded(text)) return true;
  if (!Number.isFinite(value)) return false;
  const digits = significantDigits(text);
  if (digits === significantDigits(`${value}`)) return true;
  return !Number.isInteger(value) && digits === significantDigits(value.toPrecision(17));
}

/** Finds the first number that `JSON.parse` rounds. The text must be valid JSON: parse it first. */
export function findInexactNumber(json: string): InexactNumber | undefined {
  if (!mayBeRounded(json)) return undefined;
  // For each open array, the index of its item; for each open object, the offset of its key.
  const open: { readonly isArray: boolean; position: number }[] = [];
  let lastString = 0;
  for (let at = 0; at < json.length; at++) {
    const char = json[at] as string;
    if (char === '"') {
      lastString = at;
      at = findClosingQuote(json, at);
    } else if (char === '[' || char === '{') {
      open.push({ isArray: char === '[', position: 0 });
    } else if (char === ']' || char === '}') {
      open.pop();
    } else if (char === ':' || char === ',') {
      const parent = open[open.length - 1];
      if (parent?.isArray) parent.position++;
      else if (parent) parent.position = lastString;
    } else if (char === '-' || (char >= '0' && char <= '9')) {
      const offset = at;
      while (isInNumber(json.charCodeAt(at + 1))) at++;
      const text = json.slice(offset, at + 1);
      if (mayBeRounded(text) && !isExactNumber(text, Number(text))) {
        const path = open.map(({ isArray, position }) =>
          isArray ? position : readString(json, position),
        );
        return { offset, path };
      }
    }
  }
  return undefined;
}

/** A digit, a point, a sign, or an `e` in either case. */
function isInNumber(code: number): boolean {
  const isDigit = code >= ZERO && code <= NINE;
  const isSign = code === PLUS || code === MINUS;
  return isDigit || isSign || code === POINT || code === SMALL_E || code === CAPITAL_E;
}

function findClosingQuote(json: string, opening: number): number {
  let at = opening + 1;
  while (at < json.length && json[at] !== '"') at += json[at] === '\\' ? 2 : 1;
  return at;
}

function readString(json: string, opening: number): string {
  return JSON.parse(json.slice(opening, findClosingQuote(json, opening) + 1));
}
