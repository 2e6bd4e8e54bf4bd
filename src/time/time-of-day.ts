import { DAY } from '../codecs/instant.js';
import { writeInstant } from '../codecs/iso-text.js';
import { namedPair } from '../codecs/named-pair.js';
import { assertText } from '../codecs/text.js';
import type { Pair } from '../converter/types/pair.js';
import { refusal } from '../core/issues.js';
import { millisFromMidnight } from './wall-time.js';

const CLOCK = /^(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,3})0{0,6})?)?$/;

function read(text: string): number {
  assertText(text);
  const [, hour, minute, second = '0', fraction = ''] = CLOCK.exec(text) ?? [];
  if (!hour) throw refusal('expected a time of day, as in HH:mm, HH:mm:ss or HH:mm:ss.SSS');
  return millisFromMidnight(
    Number(hour),
    Number(minute),
    Number(second),
    Number(fraction.padEnd(3, '0')),
  );
}

function write(millis: number): string {
  if (!Number.isInteger(millis) || millis < 0 || millis >= DAY) {
    throw refusal('expected a whole number of milliseconds from 0 to 86399999');
  }
  return writeInstant(millis).slice(11, millis % 1000 ? 23 : 19);
}

/**
 * `HH:mm` or `HH:mm:ss` text, and milliseconds from midnight. It writes the seconds, and a fraction
 * if there is one.
 *
 * @example
 * ```ts
 * import { timeOfDay } from 'mapwright/time';
 *
 * timeOfDay('01:30'); // => 5400000
 * timeOfDay.reverse(5400000); // => '01:30:00'
 * ```
 */
export const timeOfDay: Pair<string, number> = /* @__PURE__ */ namedPair('timeOfDay', read, write);
