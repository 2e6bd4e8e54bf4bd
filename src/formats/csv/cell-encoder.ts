import { writeNumber } from '../../core/decimal-text.js';
import {
  createError,
  describeKind,
  type Keys,
  optionError,
  placeIssues,
  refusal,
} from '../../core/issues.js';
import type { Wording } from '../../core/wording.js';
import { isDate } from '../../util/brands.js';
import { isObject } from '../../util/objects.js';
import { stringify } from '../json/stringify.js';
import type { Warn } from '../warning.js';
import { toPattern } from './delimiters.js';

export const FORMULAS_ESCAPED = 'formulas-escaped';

const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** A signed number, or a sign on its own, does nothing in a spreadsheet. */
const HARMLESS = /^[+-](?:(?:\d[\d.,]*|\.\d+)(?:e[+-]?\d+)?%?)?$/i;

const NEEDS_QUOTES: Wording = (spell) =>
  `this holds the delimiter or a line end, so it cannot be written ` +
  `with ${spell.option('quoting')} off`;

/** Gives the text of each cell, before any quotes are put round it. */
export class CellEncoder {
  /** How many cells have gained a `'`. */
  escaped = 0;
  private readonly forbidden: RegExp | undefined;

  constructor(
    delimiter: string,
    private readonly escapeFormulas: boolean,
    quoting: boolean,
  ) {
    this.forbidden = quoting ? undefined : new RegExp(`[\\r\\n${toPattern(delimiter)}]`);
  }

  encode(value: unknown, path: Keys): string {
    const text = toText(value, path);
    this.assertWritable(text, path);
    // An object may stand for any text. A Date's is a date, even when its year has a sign.
    const isFreeText = typeof value === 'string' || (typeof value === 'object' && !isDate(value));
    if (!isFreeText || !this.escapeFormulas) return text;
    if (!FORMULA.test(text) || HARMLESS.test(text)) return text;
    this.escaped++;
    return `'${text}`;
  }

  assertWritable(text: string, path: Keys): void {
    if (this.forbidden?.test(text)) throw optionError(NEEDS_QUOTES, 'FIELD_CONVERSION', path);
  }
}

export function warnOfFormulas(warn: Warn, count: number): void {
  if (count === 0) return;
  const cells = count === 1 ? '1 cell gained' : `${count} cells gained`;
  const reason: Wording = (spell) =>
    `${cells} a leading ', so that a spreadsheet runs no formula: ` +
    `${spell.turnOff('escapeFormulas')} to keep such text as it is`;
  warn(FORMULAS_ESCAPED, reason, { option: 'escapeFormulas', count });
}

/** The text of a value in one cell. A list or an object is written as JSON. */
function toText(value: unknown, path: Keys): string {
  if (typeof value === 'string') return value;
  if (value == null) return '';
  if (typeof value === 'bigint' || typeof value === 'boolean') return `${value}`;
  if (typeof value === 'number') {
    if (Number.isFinite(value)) return writeNumber(value);
    throw refusal('CSV cannot hold NaN or an infinity', 'FIELD_CONVERSION', path);
  }
  if (!isObject(value)) {
    throw refusal(`CSV cannot hold ${describeKind(value)}`, 'FIELD_CONVERSION', path);
  }
  try {
    const json = stringify(value);
    // A Date, a URL and their like stand for text.
    return json.startsWith('"') ? JSON.parse(json) : json;
  } catch (error) {
    throw createError(placeIssues(error, 'FIELD_CONVERSION', path, path, 'value'));
  }
}
