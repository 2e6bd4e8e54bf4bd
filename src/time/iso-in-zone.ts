import { DAY, readTime } from '../codecs/instant.js';
import { readDay, writeInstant } from '../codecs/iso-text.js';
import { namedPair } from '../codecs/named-pair.js';
import { assertText } from '../codecs/text.js';
import type { Pair } from '../converter/types/pair.js';
import { refusal } from '../core/issues.js';
import { offsetOf, writeOffset } from './offset.js';
import { assertOptions, type WallClockOptions } from './options.js';
import { resolve, resolveDay } from './resolve.js';
import { clockOf, MINUTE } from './wall.js';
import { UTC, zoneOf } from './zone.js';

const EXPECTED =
  'expected an ISO 8601 date, with or without a time and an offset, as in YYYY-MM-DDThh:mm:ss';
const TIME = /^[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,3})\d*)?)?(Z|([+-])(\d\d)(?::?(\d\d))?)?$/i;

/**
 * ISO 8601 text in a zone, and a `Date`. Text with no offset is the zone's wall-clock time. It writes the offset.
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
  assertOptions(options, 'ambiguous');
  const { ambiguous } = options;
  const offsetAt = zoneOf(zone);

  function read(text: string): Date {
    assertText(text);
    const midnight = readDay(text, EXPECTED) * DAY;
    if (text.length === 10) return new Date(resolveDay(offsetAt, midnight, ambiguous));
    const [, hour, minute, second = '0', fraction = '', offset, sign, hours = '0', minutes = '0'] =
      TIME.exec(text.slice(10)) ?? [];
    if (!hour) throw refusal(EXPECTED);
    const wall =
      midnight +
      clockOf(Number(hour), Number(minute), Number(second), Number(fraction.padEnd(3, '0')));
    return new Date(
      offset
        ? wall - offsetOf(sign, Number(hours), Number(minutes))
        : resolve(offsetAt, wall, ambiguous),
    );
  }

  function write(date: Date): string {
    const time = readTime(date);
    const offset = offsetAt(time);
    // ISO text has no room for the seconds of an offset in local mean time. UTC keeps the instant exact.
    if (offsetAt === UTC || offset % MINUTE !== 0) return writeInstant(time);
    return writeInstant(time + offset).slice(0, -1) + writeOffset(offset, ':');
  }

  return namedPair('isoInZone', read, write);
}
