import { ConverterError, createPair } from 'mapwright';
import { unixSeconds } from 'mapwright/codecs';
import { timeFormat } from 'mapwright/time';
import { describe, expect, test } from 'vitest';

const paris = { zone: 'Europe/Paris' };

describe('reading and writing', () => {
  test.each([
    ['DD/MM/YYYY', { zone: 'America/Los_Angeles' }, '25/01/2019', 1548403200000],
    ['%d/%m/%Y', { zone: 'America/Los_Angeles' }, '25/01/2019', 1548403200000],
    ['%d/%B/%y', { locale: 'es-ES' }, '17/junio/18', '2018-06-17'],
    ['D MMMM YYYY', { locale: 'ru' }, '17 июня 2018', '2018-06-17'],
    ['MMMM YYYY', { locale: 'ru' }, 'июнь 2018', '2018-06-01'],
    ['YYYY年MMMD日', { locale: 'ja' }, '2018年11月7日', '2018-11-07'],
    ['MMM. YYYY', { locale: 'de' }, 'Jan. 2018', '2018-01-01'],
    ['Do MMMM YYYY', { locale: 'fr' }, '1er juin 2018', '2018-06-01'],
    [
      'dddd, MMMM Do YYYY [at] h:mm a',
      {},
      'Friday, June 22nd 2018 at 12:05 am',
      '2018-06-22T00:05Z',
    ],
    ['d dd ddd Do MMM YY hh A', {}, '1 Mo Mon 11th Jun 18 12 PM', '2018-06-11T12:00Z'],
    [
      'YYYY-MM-DDTHH:mm:ss.SSSZ',
      { zone: '-03:30' },
      '2018-06-17T01:02:03.004-03:30',
      '2018-06-17T04:32:03.004Z',
    ],
    ['YYYY-M-D H:m:s ZZ', paris, '2018-6-7 1:2:3 +0200', '2018-06-06T23:02:03Z'],
    [
      '%a %A %w %-d %b %Y %I:%M:%S %p %z %%',
      {},
      'Thu Thursday 4 7 Jun 2018 01:02:03 PM +0000 %',
      '2018-06-07T13:02:03Z',
    ],
    ['%Y%j %-H', {}, '2024366 7', '2024-12-31T07:00Z'],
    ['YYYYMMDD Hmm', {}, '20180617 930', '2018-06-17T09:30Z'],
    ['YYYYMMDD HHmmss.S', {}, '20180617 010203.4', '2018-06-17T01:02:03.400Z'],
    ['YYYYMMDD HHmmss.SS', {}, '20180617 010203.04', '2018-06-17T01:02:03.040Z'],
    ['YYYYMMDD HHmmss.SSSSSS', {}, '20180617 010203.004000', '2018-06-17T01:02:03.004Z'],
    ['%F %T.%f%:z', paris, '2018-06-17 03:02:03.045000+02:00', '2018-06-17T01:02:03.045Z'],
    ['%D %R %h %%F', {}, '06/17/18 01:02 Jun %F', '2018-06-17T01:02Z'],
    ['YYYY DD MMMddd', {}, '2018 04 SepTue', '2018-09-04'],
    ['YYYY', {}, '0042', '0042-01-01'],
    ['YY', {}, '68', '2068-01-01'],
    ['YY', {}, '69', '1969-01-01'],
    ['YYYY YY', {}, '1850 50', '1850-01-01'],
    ['YYYY-MM-DD', { zone: 'America/Sao_Paulo' }, '2018-11-04', '2018-11-04T03:00Z'],
  ])('%s %j %s', (pattern, options, text, instant) => {
    const pair = timeFormat(pattern, options);
    expect(pair(text)).toEqual(new Date(instant));
    expect(pair.reverse(new Date(instant))).toBe(text);
  });

  test('reads names in any case and either inflection', () => {
    expect(timeFormat('DD-MMM-YYYY')('17-JUN-2018')).toEqual(new Date('2018-06-17'));
    expect(timeFormat('D MMMM YYYY', { locale: 'ru' })('17 Июнь 2018')).toEqual(
      new Date('2018-06-17'),
    );
  });

  test.each([
    ['M/D/YYYY, h:mm A', 'en-US', '6/17/2018, 1:02\u202fPM', '2018-06-17T13:02Z'],
    ['M/D/YYYY\u00a0h:mm\u202fA', 'en-US', '6/17/2018 1:02 PM', '2018-06-17T13:02Z'],
    ['D MMM YYYY', 'en-GB', '4 Sep 2018', '2018-09-04'],
    ['D MMM YYYY', 'en-US', '4 Sept 2018', '2018-09-04'],
    ['D MMM YYYY', 'en-AU', '4 Jul 2018', '2018-07-04'],
    ['D MMM YYYY', 'fr', '4 janv 2018', '2018-01-04'],
    ['ddd, D. MMM YYYY', 'de', 'So., 4. Mrz 2018', '2018-03-04'],
    ['D MMM YYYY h A', 'es', '4 sep 2018 1 p.m.', '2018-09-04T13:00Z'],
    ['%F %T.%f', 'en', '2018-06-17 01:02:03.5', '2018-06-17T01:02:03.500Z'],
    ['%F %T.%f', 'en', '2018-06-17 01:02:59.999999', '2018-06-17T01:02:59.999Z'],
    ['YYYYMMDDHmmssSSSSSSSSS', 'en', '2018061710203123456789', '2018-06-17T01:02:03.123Z'],
    ['%F %T%z', 'en', '1900-01-01 00:09:21+000921', '1900-01-01'],
    ['%F %T%:z', 'en', '1900-01-01 00:09:21+00:09:21', '1900-01-01'],
  ])('%s in %s also reads %j', (pattern, locale, text, instant) => {
    expect(timeFormat(pattern, { locale })(text)).toEqual(new Date(instant));
  });

  test.each('en-US en-GB en-AU en-CA de fr es pt-BR fi pl ru nl sv el'.split(' '))(
    'reads the names and spaces that Intl writes in %s',
    (locale) => {
      for (const width of ['short', 'long']) {
        const format = new Intl.DateTimeFormat(locale, {
          weekday: width,
          day: 'numeric',
          month: width,
          year: 'numeric',
          hour: 'numeric',
          hourCycle: 'h12',
          timeZone: 'UTC',
        });
        const long = width === 'long';
        const codes = {
          weekday: long ? 'dddd' : 'ddd',
          month: long ? 'MMMM' : 'MMM',
          day: 'D',
          year: 'YYYY',
          hour: 'h',
          dayPeriod: 'A',
        };
        const toCode = ({ type, value }) => {
          if (type === 'month' && /^\d+$/.test(value)) return 'M';
          return codes[type] ?? `[${value.replace(/\s/g, ' ')}]`;
        };
        for (let month = 0; month < 12; month++) {
          const date = new Date(Date.UTC(2018, month, 17, 2 * month));
          const parts = format.formatToParts(date);
          const text = parts.map(({ value }) => value).join('');
          expect(timeFormat(parts.map(toCode).join(''), { locale })(text)).toEqual(date);
        }
      }
    },
  );

  test('a short fraction is cut, so that it never reaches the next second', () => {
    expect(timeFormat('ss.S').reverse(new Date(59_999))).toBe('59.9');
  });

  test('an offset in the text outranks the zone', () => {
    expect(timeFormat('YYYY-MM-DD HH:mmZ', paris)('2025-03-30 02:30Z')).toEqual(
      new Date('2025-03-30T02:30Z'),
    );
  });

  test('writes Unix seconds', () => {
    expect(timeFormat('YYYY-MM-DDTHH:mm:ss.SSS[Z]').reverse(unixSeconds(1711468800))).toBe(
      '2024-03-26T16:00:00.000Z',
    );
  });

  test.each([
    ['2025-03-30 02:30', 'does not exist', '2025-03-30T00:30Z', '2025-03-30T01:30Z'],
    ['2025-10-26 02:30', 'exists twice', '2025-10-26T00:30Z', '2025-10-26T01:30Z'],
  ])('%s in Paris %s', (text, reason, earlier, later) => {
    const read = (ambiguous?: 'earlier' | 'later') =>
      timeFormat('YYYY-MM-DD HH:mm', { ...paris, ambiguous })(text);
    expect(() => read()).toThrow(reason);
    expect([read('earlier'), read('later')]).toEqual([new Date(earlier), new Date(later)]);
  });
});

describe('refusals', () => {
  test.each([
    ['YYYY-MM-DD', '2023-02-29', 'day that does not exist'],
    ['YYYY-MM-DD', '2023-13-01', 'day that does not exist'],
    ['YYYY-MM-DD', '2023-2-01', 'expected the month at character 6'],
    ['YYYY-MM-DD', '2023/02/01', 'expected "-" at character 5'],
    ['YYYY-MM-DD', '2023-02-01 ', 'expected the end of the text'],
    ['YYYY-MM-DD', '', 'expected the year'],
    ['YYYY-MM-DD', null, 'expected text'],
    ['%Y %j', '2023 366', 'day that does not exist'],
    ['%Y %j', '2023 000', 'day that does not exist'],
    ['%Y %j %m', '2023 032 01', 'contradict'],
    ['YYYY YY', '2023 24', 'contradict'],
    ['YYYY MM MMM', '2023 01 Feb', 'contradict'],
    ['YYYYMMDD HH A', '20230101 13 AM', 'contradict'],
    ['YYYYMMDD HH h', '20230101 13 2', 'contradict'],
    ['ddd YYYYMMDD', 'Mon 20230101', 'weekday that contradicts'],
    ['Do MM YYYY', '1th 01 2023', 'expected the day'],
    ['YYYYMMDD HH', '20230101 24', 'time of day that does not exist'],
    ['YYYYMMDD h A', '20230101 0 AM', 'time of day that does not exist'],
    ['YYYYMMDDHHmmss', '20161231235960', 'leap second'],
    ['YYYY Z', '2023 +24:00', 'offset that does not exist'],
    ['YYYY Z', '2023 +0100', 'expected the offset'],
    ['YYYY Z', '2023 +01:00:60', 'offset that does not exist'],
    ['YYYY MM', '2023\t01', 'expected " "'],
    ['%F %T.%f', '2023-01-01 00:00:00.1234567', 'expected the end'],
    ['YYYYMMDDHHmmss.SS', '20230101000000.1', 'expected the millisecond'],
    ['HH:mm', '10:00', 'has no year'],
    ['YYYY DD', '2023 01', 'has no month'],
    ['YYYYMMDD hh', '20230101 01', 'has no AM or PM'],
  ])('%s does not read %j', (pattern, text, reason) => {
    expect(() => timeFormat(pattern)(text)).toThrow(reason);
    expect(() => timeFormat(pattern)(text)).toThrow(ConverterError);
  });

  test.each([
    ['YY', '1968-06-01', '1969 to 2068'],
    ['%y', '2069-06-01', '1969 to 2068'],
    ['YYYY', '+010000-06-01', '0 to 9999'],
    ['YYYY Z', '1900-06-01', 'offset had seconds'],
    ['YYYY', 'never', 'invalid Date'],
  ])('%s does not write %s', (pattern, instant, reason) => {
    expect(() => timeFormat(pattern, paris).reverse(new Date(instant))).toThrow(reason);
  });

  test.each([
    ['yyyy', {}, 'unknown code "yyyy"'],
    ['YYY', {}, 'unknown code "YYY"'],
    ['%Y %Q', {}, 'unknown code "%Q"'],
    ['%Y %', {}, 'unknown code "%"'],
    ['YYYY [at', {}, 'never closed'],
    ['', {}, 'no code'],
    ['YYYYMD', {}, 'run together'],
    ['Do', { locale: 'ja' }, 'no ordinals'],
    ['YYYY', { zone: 'Europe/Pariss' }, 'not an IANA name'],
    ['YYYY', { zone: 'BST' }, 'not an IANA name'],
    ['YYYY', { zone: null }, 'as the zone'],
    ['YYYY', { locale: 'en_US' }, 'not a language tag'],
    ['YYYY', { locale: 'zz' }, 'not known'],
    ['YYYY', { ambiguous: 'first' }, "'earlier' or 'later'"],
    ['YYYY', { timeZone: 'UTC' }, 'not "timeZone"'],
  ])('%j with %j cannot be made', (pattern, options, reason) => {
    expect(() => timeFormat(pattern, options)).toThrow(reason);
  });

  test('an error has its place and not its value', () => {
    const pair = createPair()(({ field }) => [field('born', 'dob', timeFormat('DD/MM/YYYY'))]);
    expect(pair.safe({ dob: '31/02/1987' }).error.message).toBe(
      'born (from dob): names a day that does not exist',
    );
  });
});
