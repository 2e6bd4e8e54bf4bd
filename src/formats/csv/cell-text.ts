import { writeNumber } from '../../core/decimal-text.js';
import { errorOf, issuesAt, type Keys, kindOf, refusal } from '../../core/issues.js';
import { isObject } from '../../core/objects.js';
import { stringify } from '../json/stringify.js';

/** The text of a value in one cell. A list or an object is written as JSON. */
export function cellText(value: unknown, path: Keys): string {
  if (value == null) return '';
  if (typeof value === 'string' || typeof value === 'bigint' || typeof value === 'boolean') return `${value}`;
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) throw refusal('CSV cannot hold NaN or an infinity', 'FIELD_CONVERSION', path);
    return writeNumber(value);
  }
  if (!isObject(value)) throw refusal(`CSV cannot hold ${kindOf(value)}`, 'FIELD_CONVERSION', path);
  try {
    const json = stringify(value);
    // A Date, a URL and their like stand for text.
    return json.startsWith('"') ? JSON.parse(json) : json;
  } catch (error) {
    throw errorOf(issuesAt(error, 'FIELD_CONVERSION', path, path, 'value'));
  }
}
