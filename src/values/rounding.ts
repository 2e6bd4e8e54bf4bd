import { assertOptions } from '../core/assert-options.js';
import { assertFinite } from '../core/decimal-text.js';
import { definitionError } from '../core/issues.js';
import { assertBetween } from './assert-between.js';
import { writeDecimal } from './decimal.js';

type Mode = 'half-up' | 'half-even' | 'floor' | 'ceil' | 'trunc';

export interface RoundOptions {
  /** Decimal places, from -100 to 100. The default is 0, and -2 rounds to hundreds. */
  readonly digits?: number | undefined;
  /** The default is `'half-up'`, which takes a tie away from zero. */
  readonly mode?: Mode | undefined;
}

/**
 * Whether to round away from zero. The dropped digits never end in a zero, so they compare as text.
 */
const ROUNDS_AWAY: Record<Mode, (dropped: string, negative: boolean, kept: string) => boolean> = {
  'half-up': (dropped) => dropped >= '5',
  'half-even': (dropped, _, kept) =>
    dropped > '5' || (dropped === '5' && Number(kept.at(-1)) % 2 === 1),
  floor: (_, negative) => negative,
  ceil: (_, negative) => !negative,
  trunc: () => false,
};

function increment(units: string): string {
  const isSafeInteger = units.length < 16;
  return isSafeInteger ? `${Number(units) + 1}` : `${BigInt(units) + 1n}`;
}

/** Checks the options, and makes the function that rounds the shortest text of a number. */
export function createRounder(options: RoundOptions, owner: string): (value: number) => string {
  assertOptions(options, ['digits', 'mode'], owner);
  const { digits = 0, mode = 'half-up' } = options;
  assertBetween(digits, -100, 100, `the digits of ${owner}`);
  if (!Object.hasOwn(ROUNDS_AWAY, mode)) {
    throw definitionError(
      `the mode of ${owner} must be one of ${Object.keys(ROUNDS_AWAY).join(', ')}`,
    );
  }
  const roundsAway = ROUNDS_AWAY[mode];

  const roundToUnits = (value: number): string => {
    if (value === 0) return '0';
    const text = Math.abs(value).toExponential();
    const exponentAt = text.indexOf('e');
    const significant = text.charAt(0) + text.slice(2, exponentAt);
    const exponent = Number(text.slice(exponentAt + 1));
    const keptCount = exponent + 1 + digits;
    if (keptCount >= significant.length) return significant.padEnd(keptCount, '0');
    const kept = keptCount > 0 ? significant.slice(0, keptCount) : '0';
    const dropped = keptCount < 0 ? `0${significant}` : significant.slice(keptCount);
    return roundsAway(dropped, value < 0, kept) ? increment(kept) : kept;
  };

  return (value) => {
    assertFinite(value);
    return writeDecimal(roundToUnits(value), digits, value < 0);
  };
}
