import { DAY, readTime } from '../codecs/instant.js';
import { readDay, writeInstant } from '../codecs/iso-text.js';
import { namedPair } from '../codecs/named-pair.js';
import { assertText } from '../codecs/text.js';
import type { Pair } from '../converter/types/pair.js';
import { refusal } from '../core/issues.js';
import { toOffset, writeOffset } from './offset.js';
import { assertTimeOptions, type WallClockOptions } from './options.js';
import { dayToInstant, toInstant } from './to-instant.js';
import { MINUTE, millisFromMidnight } from './wall-time.js';
import { createZone, UTC } from './zone.js';

const EXPECTED =
  'expected an ISO 8601 date, with or without a time and an offset, as in YYYY-MM-DDThh:mm:ss';
const TIME = /^[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,3})\d*)?)?([Z+-].*)?$/i;
/**
 * ISO 8601 has no seconds in an offset, but PostgreSQL and Python write those of local mean time.
 */
const OFFSET = /^(?:Z|([+-])(\d\d)(?:(:?)(\d\d)(?:\3(\d\d))?)?)$/i;

/**
 * ISO 8601 text in a zone, and a `Date`. Text with no offset is the zone's wall-clock time. It
 * writes the offset.
 *
 * Reading drops digits past the millisecond, and takes an offset with seconds, such as `+00:09:21`.
 * Where the zone's offset has seconds, it writes UTC.
 *
 * @example
 * ```ts
 * import { isoInZone } from 'mapwright/time';
 *
 * const paris = isoInZone('Europe/Paris');
 * paris.reverse(paris('2025-07-01T12:00')); // => '2025-07-01T12:00:00.000+02:00'
 * ```
 */
export function isoInZone(
  zone = 'UTC',
  options: Pick<WallClockOptions, 'ambiguous'> = {},
): Pair<string, Date> {
  assertTimeOptions(options, 'ambiguous');
  const { ambiguous } = options;
  const offsetAt = createZone(zone);

  function read(text: string): Date {
    assertText(text);
    const midnight = readDay(text, EXPECTED) * DAY;
    if (text.length === 10) return new Date(dayToInstant(offsetAt, midnight, ambiguous));
    const [, hour, minute, second = '0', fraction = '', offset] = TIME.exec(text.slice(10)) ?? [];
    if (!hour) throw refusal(EXPECTED);
    const millis = Number(fraction.padEnd(3, '0'));
    const wall =
      midnight + millisFromMidnight(Number(hour), Number(minute), Number(second), millis);
    return new Date(offset ? wall - readIsoOffset(offset) : toInstant(offsetAt, wall, ambiguous));
  }

  function write(date: Date): string {
    const time = readTime(date);
    const offset = offsetAt(time);
    // ISO text has no room for the seconds of an offset in local mean time. UTC keeps the instant
    // exact.
    if (offsetAt === UTC || offset % MINUTE !== 0) return writeInstant(time);
    return writeInstant(time + offset).slice(0, -1) + writeOffset(offset, ':');
  }

  return namedPair('isoInZone', read, write);
}

function readIsoOffset(text: string): number {
  const match = OFFSET.exec(text);
  if (!match) throw refusal(EXPECTED);
  const [, sign, hours = '0', , minutes = '0', seconds = '0'] = match;
  return toOffset(sign, Number(hours), Number(minutes), Number(seconds));
}
