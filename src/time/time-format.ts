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
 * - A space also matches the no-break and thin spaces that `Intl` writes, such as U+202F before
 *   `PM`.
 * - Reading drops the digits past the millisecond. Writing cuts a fraction short and never rounds
 *   it, and drops the units that the pattern leaves out.
 * - Parts that contradict each other are an error: a wrong weekday, `13` with `AM`, or two months.
 * - A pattern such as `YYYYMD`, whose digits could be split in two ways, is refused.
 * - Writing an offset that has seconds, as Paris had until 1911, is an error. At the end of a
 *   pattern, one is read.
 *
 * If the pattern has a day of the month, the month is written in the form that goes with one: in
 * Russian, `D MMMM` gives `17 июня` and `MMMM` gives `июнь`. Both forms of a month or a weekday are
 * read. So are `janv` for `janv.`, `p.m.` for `p. m.`, and the short months that differ between
 * regions and versions of the data: `Jun`, `Jul`, `Sep` and `Sept` in English, `sep` and `sept` in
 * Spanish, and `Mrz`, `Sep` and `Sept` in German.
 *
 * `Do` knows `cs`, `da`, `de`, `en`, `es`, `fi`, `fr`, `it`, `nb`, `nl`, `pl` and `pt`.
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
