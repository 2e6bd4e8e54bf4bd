import { refusal } from '../core/issues.js';
import { HOUR, MINUTE, pad } from './wall-time.js';

/** An offset in milliseconds east of UTC. */
export function toOffset(
  sign: string | undefined,
  hours: number,
  minutes: number,
  seconds = 0,
): number {
  if (hours > 23 || minutes > 59 || seconds > 59) {
    throw refusal('names an offset that does not exist');
  }
  const size = hours * HOUR + minutes * MINUTE + seconds * 1000;
  // `-size` would give -0 for -00:00.
  return sign === '-' ? 0 - size : size;
}

export function writeOffset(offset: number, separator: string): string {
  if (offset % MINUTE !== 0) {
    throw refusal("falls when the zone's offset had seconds, which the text cannot hold");
  }
  const sign = offset < 0 ? '-' : '+';
  const minutes = Math.abs(offset) / MINUTE;
  return sign + pad(Math.floor(minutes / 60), 2) + separator + pad(minutes % 60, 2);
}
