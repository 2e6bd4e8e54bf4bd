import fc from 'fast-check';
import { DateTime } from 'luxon';
import {
  addTime,
  isoInZone,
  rfc2822,
  startOf,
  timeBetween,
  timeFormat,
  timeOfDay,
  timeParts,
} from 'mapwright/time';
import { describe, expect, test } from 'vitest';

const ZONES = [
  'UTC',
  'Europe/Paris',
  'America/Sao_Paulo',
  'Australia/Lord_Howe',
  'Pacific/Apia',
  'Asia/Kathmandu',
];
const LOCALES = 'en-US en-GB es-ES ru de fr pl fi el tr ca vi ja zh-TW ko th hi ar-EG fa he'.split(
  ' ',
);

const between = (min: string, max: string) =>
  fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
const nearChange = fc
  .tuple(
    fc.constantFrom(
      '2025-10-26T01:00Z',
      '2025-03-30T01:00Z',
      '2018-02-18T02:00Z',
      '2024-04-06T15:00Z',
      '2011-12-30T10:00Z',
    ),
    fc.integer({ min: -120, max: 120 }),
  )
  .map(([change, minutes]) => new Date(Date.parse(change) + minutes * 60_000));
const modern = fc.oneof(between('1970-01-01', '2060-01-01'), nearChange);
const anyYear = fc.oneof(modern, between('0000-01-03', '9999-12-29'));

function forAll<T>(values: fc.Arbitrary<T>, check: (value: T) => unknown, numRuns = 150) {
  fc.assert(
    fc.property(values, (value) => void check(value)),
    { seed: 5, numRuns },
  );
}

describe.each(ZONES)('in %s', (zone) => {
  test('text with an offset reads back', () => {
    const pattern = timeFormat('%Y %j %I:%M:%S %p %z', { zone });
    const iso = isoInZone(zone);
    forAll(modern, (date) => expect(+pattern(pattern.reverse(date))).toBe(+date - (+date % 1000)));
    forAll(anyYear, (date) => expect(iso(iso.reverse(date))).toEqual(date));
  });

  test('a wall-clock time reads back, or is refused and is one of two choices', () => {
    const choices = [undefined, 'earlier', 'later'] as const;
    const texts = choices.map((ambiguous) => timeFormat('YYYYMMDDHHmmssSSS', { zone, ambiguous }));
    const parts = choices.map((ambiguous) => timeParts({ zone, ambiguous }));
    forAll(anyYear, (date) => {
      for (const results of [
        texts.map((pair) => pair.safe(pair.reverse(date))),
        parts.map((pair) => pair.reverse.safe(pair(date))),
      ]) {
        const [strict, earlier, later] = results.map((result) => result.value?.getTime());
        expect([earlier, later]).toContain(+date);
        expect(strict).toBe(earlier === later ? +date : undefined);
      }
    });
  });

  test("the parts are Luxon's", () => {
    const parts = timeParts({ zone });
    forAll(modern, (date) => {
      const peer = DateTime.fromJSDate(date, { zone });
      const { weekday, quarter, weekNumber: isoWeek, weekYear: isoWeekYear } = peer;
      expect(parts(date)).toEqual({ ...peer.toObject(), weekday, quarter, isoWeek, isoWeekYear });
    });
  });

  test('a day starts at its first instant', () => {
    const start = startOf('day', { zone });
    const day = timeFormat('YYYYMMDD', { zone });
    forAll(modern, (date) => {
      expect(day.reverse(start(date))).toBe(day.reverse(date));
      expect(day.reverse(new Date(+start(date) - 1))).not.toBe(day.reverse(date));
      expect(day(day.reverse(date))).toEqual(start(date));
    });
  });

  test('timeBetween undoes addTime', () => {
    const months = timeBetween('months', { zone });
    forAll(fc.tuple(modern, fc.integer({ min: -99, max: 99 })), ([date, count]) => {
      const [end, other] = (['earlier', 'later'] as const).map((ambiguous) =>
        addTime({ months: count }, { zone, ambiguous })(date),
      );
      fc.pre(+end === +other);
      expect(months(date, end)).toBe(count);
    });
  });
});

test.each(LOCALES)('names in %s read back', (locale) => {
  for (const pattern of [
    'dddd D MMMM YYYY h:mm:ss.SSS A Z',
    'dd, ddd DD MMM YY hh:mm:ss.SSS a ZZ',
  ]) {
    const pair = timeFormat(pattern, { locale, zone: 'America/St_Johns' });
    forAll(modern, (date) => expect(pair(pair.reverse(date))).toEqual(date), 60);
  }
});

test('rfc2822 reads back to the second', () => {
  forAll(anyYear, (date) =>
    expect(+rfc2822(rfc2822.reverse(date))).toBe(Math.floor(+date / 1000) * 1000),
  );
});

test('timeOfDay reads back', () => {
  forAll(fc.nat(86_399_999), (millis) => expect(timeOfDay(timeOfDay.reverse(millis))).toBe(millis));
});
