import { refusal, wrongKind } from '../core/issues.js';
import { isDate } from '../util/brands.js';

export type Rank = number | bigint | string;

/** Makes a key fit for `<`. A key that has no order, or none beside `other`, would give a plausible wrong result. */
export function rankOf(key: unknown, other: Rank | undefined): Rank {
  const rank = isDate(key) || typeof key === 'boolean' ? +key : key;
  if (typeof rank !== 'number' && typeof rank !== 'bigint' && typeof rank !== 'string') {
    throw wrongKind('a number, text, a boolean or a Date to order by', key);
  }
  if (Number.isNaN(rank)) throw refusal('cannot order by NaN or an invalid Date');
  if (other !== undefined && (typeof rank === 'string') !== (typeof other === 'string')) {
    throw refusal('cannot order text among numbers');
  }
  return rank;
}
