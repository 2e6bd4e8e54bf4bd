import { refusal } from '../core/issues.js';
import { HOUR, MINUTE, pad } from './wall.js';

/** An offset in milliseconds east of UTC. */
export function offsetOf(sign: string | undefined, hours: number, minutes: number): number {
  if (hours > 23 || minutes > 59) throw refusal('names an offset that does not exist');
  const size = hours * HOUR + minutes * MINUTE;
  return sign === '-' ? 0 - size : size;
}

export function writeOffset(offset: number, separator: string): string {
  if (offset % MINUTE !== 0)
    throw refusal("falls when the zone's offset had seconds, which the text cannot hold");
  const minutes = Math.abs(offset) / MINUTE;
  return (
    (offset < 0 ? '-' : '+') + pad(Math.floor(minutes / 60), 2) + separator + pad(minutes % 60, 2)
  );
}
