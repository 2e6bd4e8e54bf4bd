import { isoInZone, rfc2822, timeOfDay, timeParts } from 'mapwright/time';
import { zoneAt } from 'mapwright/time-zones';
import { describe, expect, test } from 'vitest';

describe('isoInZone', () => {
  const paris = isoInZone('Europe/Paris');

  test.each([
    ['2025-07-01', '2025-07-01T00:00:00.000+02:00'],
    ['2025-01-01 12:00', '2025-01-01T12:00:00.000+01:00'],
    ['2025-01-01T12:00:01.123456Z', '2025-01-01T13:00:01.123+01:00'],
    ['2025-01-01T12:00:01,5-0530', '2025-01-01T18:30:01.500+01:00'],
    ['2025-10-26T02:30+01', '2025-10-26T02:30:00.000+01:00'],
    ['1900-01-01T12:00', '1900-01-01T11:50:39.000Z'],
    ['1900-01-01 00:09:21+00:09:21', '1900-01-01T00:00:00.000Z'],
    ['1880-01-01T00:00:00.5-045602', '1880-01-01T04:56:02.500Z'],
  ])('reads %s', (text, written) => expect(paris.reverse(paris(text))).toBe(written));

  test.each([
    ['2025-02-30', 'day that does not exist'],
    ['2025-01-01T12', 'expected an ISO'],
    ['2025', 'expected an ISO'],
    ['1900-01-01T00:00+00:09:60', 'offset that does not exist'],
    ['1900-01-01T00:00+0009:21', 'expected an ISO'],
    ['2025-10-26T02:30', 'exists twice'],
  ])('refuses %s', (text, reason) => expect(() => paris(text)).toThrow(reason));

  test('takes a choice at a clock change', () => {
    expect(isoInZone('Europe/Paris', { ambiguous: 'later' })('2025-10-26T02:30')).toEqual(
      new Date('2025-10-26T01:30Z'),
    );
  });

  test('refuses a day that the zone skipped', () => {
    expect(() => isoInZone('Pacific/Apia')('2011-12-30')).toThrow('does not exist');
  });
});

describe('rfc2822', () => {
  test.each([
    'Tue, 05 Mar 2024 16:00:00 GMT',
    '5 mar 2024 11:00 EST',
    'Tue,  5 Mar 24\r\n 17:30:00 +0130 (local)',
    'Tuesday, 05-Mar-24 16:00:00 GMT',
    'Tue Mar  5 16:00:00 2024',
  ])('reads %j', (text) => expect(rfc2822(text)).toEqual(new Date('2024-03-05T16:00Z')));

  test('has the two-digit years of mail', () => {
    expect(['49', '50'].map((year) => rfc2822(`1 Jan ${year} 00:00 GMT`).getUTCFullYear())).toEqual(
      [2049, 1950],
    );
  });

  test.each([
    ['Mon, 05 Mar 2024 16:00:00 GMT', 'weekday'],
    ['30 Feb 2024 16:00 GMT', 'day that does not exist'],
    ['5 Mar 2024 16:00', 'expected a mail'],
    ['5 Mar 2024 16:00 BST', 'zone name'],
    ['5 Mar 2024 16:00 +0160', 'offset'],
  ])('refuses %s', (text, reason) => expect(() => rfc2822(text)).toThrow(reason));
});

describe('timeOfDay', () => {
  test('counts from midnight', () => {
    expect(['00:00', '01:30', '23:59:59.5'].map((text) => timeOfDay(text))).toEqual([
      0, 5_400_000, 86_399_500,
    ]);
    expect(timeOfDay.reverse(5_400_000)).toBe('01:30:00');
  });

  test.each(['24:00', '9:00', '10:60', '10:00:00.0001', 5])('does not read %s', (text) => {
    expect(timeOfDay.safe(text).ok).toBe(false);
  });

  test.each([-1, 0.5, 86_400_000, Number.NaN, '5'])('does not write %s', (millis) => {
    expect(timeOfDay.reverse.safe(millis).ok).toBe(false);
  });
});

describe('timeParts', () => {
  const day = { year: 2022, month: 7, day: 28 };

  test('splits a date in its zone', () => {
    expect(timeParts()(new Date('2022-07-28')).isoWeek).toBe(30);
    expect(timeParts({ zone: 'Asia/Tokyo' })(new Date('2021-01-02T16:02:03.004Z'))).toEqual({
      ...{ year: 2021, month: 1, day: 3, hour: 1, minute: 2, second: 3, millisecond: 4 },
      ...{ weekday: 7, quarter: 1, isoWeek: 53, isoWeekYear: 2020 },
    });
  });

  test('needs only the day', () =>
    expect(timeParts().reverse(day)).toEqual(new Date('2022-07-28')));

  test.each([
    [{ weekday: 1 }, 'weekday: contradicts'],
    [{ quarter: 1 }, 'quarter: contradicts'],
    [{ isoWeek: 31 }, 'isoWeek: contradicts'],
    [{ isoWeekYear: 2021 }, 'isoWeekYear: contradicts'],
    [{ month: 0 }, 'month: expected'],
    [{ year: undefined }, 'year: expected'],
    [{ hour: null }, 'hour: expected'],
    [{ month: 2, day: 30 }, 'day that does not exist'],
    [{ month: 3, day: 27, hour: 2 }, 'does not exist in the zone'],
  ])('refuses %j', (change, reason) => {
    expect(() => timeParts({ zone: 'Europe/Paris' }).reverse({ ...day, ...change })).toThrow(
      reason,
    );
  });
});

describe('zoneAt', () => {
  test('finds the zone', () => {
    expect(zoneAt({ longitude: -118.24, latitude: 34.05 })).toBe('America/Los_Angeles');
  });

  test.each([
    [{ longitude: 34, latitude: -118 }, 'latitude: expected'],
    [{ longitude: '2', latitude: 48 }, 'longitude: expected'],
    [{ longitude: Number.NaN, latitude: 48 }, 'longitude: expected'],
    [null, 'expected an object'],
  ])('refuses %j', (place, reason) => expect(() => zoneAt(place)).toThrow(reason));
});
