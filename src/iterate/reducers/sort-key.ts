import { refusal, wrongKind } from '../../core/issues.js';
import { isDate } from '../../util/brands.js';

export type SortKey = number | bigint | string;

export interface KeyedItem {
  readonly key: SortKey;
  readonly item: unknown;
}

/**
 * Turns a value into a key that `<` can compare with `other`. Anything else is refused, because `<`
 * would accept it and give a plausible wrong order.
 */
export function toSortKey(value: unknown, other: SortKey | undefined): SortKey {
  const key = isDate(value) || typeof value === 'boolean' ? +value : value;
  if (typeof key !== 'number' && typeof key !== 'bigint' && typeof key !== 'string') {
    throw wrongKind('a number, text, a boolean or a Date to order by', value);
  }
  if (Number.isNaN(key)) throw refusal('cannot order by NaN or an invalid Date');
  const isMixed = other !== undefined && (typeof key === 'string') !== (typeof other === 'string');
  if (isMixed) {
    throw refusal('cannot order text among numbers');
  }
  return key;
}
