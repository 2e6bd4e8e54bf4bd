import { namedPair } from '../codecs/named-pair.js';
import type { Pair } from '../converter/types/pair.js';
import { assertTimeOptions, type WallClockOptions } from './options.js';
import { parsePattern } from './pattern/parse-pattern.js';
import { createPatternReader } from './pattern/reader.js';
import { createPatternWriter } from './pattern/writer.js';
import { createZone } from './zone.js';

interface TimeFormatOptions extends WallClockOptions {
  /** The language of month and weekday names. The default is `'en-US'`. */
  readonly locale?: string | undefined;
}

/**
 * Text in a pattern, and a `Date`. The pattern has dayjs-style codes or, if it holds a `%`,
 * strftime codes.
 *
 * @example
 * ```ts
 * import { timeFormat } from 'mapwright/time';
 *
 * const day = timeFormat('DD/MM/YYYY', { zone: 'America/Los_Angeles' });
 * day('25/01/2019').getTime(); // => 1548403200000
 * timeFormat('%d/%B/%y', { locale: 'es-ES' }).reverse(new Date('2018-06-17')); // => '17/junio/18'
 * ```
 */
export function timeFormat(pattern: string, options: TimeFormatOptions = {}): Pair<string, Date> {
  assertTimeOptions(options, 'zone', 'locale', 'ambiguous');
  const { locale = 'en-US', ambiguous } = options;
  const zone = createZone(options.zone);
  const tokens = parsePattern(pattern, locale);
  return namedPair(
    'timeFormat',
    createPatternReader(tokens, zone, ambiguous),
    createPatternWriter(tokens, zone),
  );
}
