import { namedPair } from '../codecs/named-pair.js';
import type { Pair } from '../converter/types/pair.js';
import { assertOptions, type WallClockOptions } from './options.js';
import { parsePattern } from './pattern/parse-pattern.js';
import { readerOf } from './pattern/reader.js';
import { writerOf } from './pattern/writer.js';
import { zoneOf } from './zone.js';

interface TimeFormatOptions extends WallClockOptions {
  /** The language of month and weekday names. The default is `'en-US'`. */
  readonly locale?: string | undefined;
}

/**
 * Text in a pattern, and a `Date`. The pattern has dayjs-style codes or, if it holds a `%`, strftime codes.
 *
 * @example
 * ```ts
 * import { timeFormat } from 'mapwright/time';
 *
 * timeFormat('DD/MM/YYYY', { zone: 'America/Los_Angeles' })('25/01/2019').getTime(); // => 1548403200000
 * timeFormat('%d/%B/%y', { locale: 'es-ES' }).reverse(new Date('2018-06-17')); // => '17/junio/18'
 * ```
 */
export function timeFormat(pattern: string, options: TimeFormatOptions = {}): Pair<string, Date> {
  assertOptions(options, 'zone', 'locale', 'ambiguous');
  const { locale = 'en-US', ambiguous } = options;
  const zone = zoneOf(options.zone);
  const program = parsePattern(pattern, locale);
  return namedPair('timeFormat', readerOf(program, zone, ambiguous), writerOf(program, zone));
}
