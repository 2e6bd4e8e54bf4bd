import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { isoDate, isoDateTime, unixMillis, unixSeconds } from 'mapwright/codecs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { thrownBy } from '../support/faults.js';

afterEach(() => vi.unstubAllEnvs());

describe('isoDateTime', () => {
  test.each([
    ['2023-02-28T10:00:00+02:00', '2023-02-28T08:00:00.000Z'],
    ['2023-02-28T10:00:59.999999Z', '2023-02-28T10:00:59.999Z'],
    ['1969-12-31T23:59:59.9999Z', '1969-12-31T23:59:59.999Z'],
    ['2024-02-29t23:30:00.5-00:45', '2024-03-01T00:15:00.500Z'],
    ['0000-01-01T00:00:00z', '0000-01-01T00:00:00.000Z'],
    ['0099-01-01T00:00:00.01-00:00', '0099-01-01T00:00:00.010Z'],
    ['9999-12-31T23:59:59.999Z', '9999-12-31T23:59:59.999Z'],
  ])('reads %s', (text, utc) => {
    expect(isoDateTime(text)).toEqual(new Date(utc));
    expect(isoDateTime.reverse(new Date(utc))).toBe(utc);
  });

  test.each([
    ['July 4 2021', 'RFC 3339'],
    ['2023-02-28T10:00:00', 'with an offset'],
    ['2023-02-28T10:00:00.123', 'with an offset'],
    ['2023-02-28 10:00:00Z', 'RFC 3339'],
    ['2023-02-28T10:00:00.Z', 'RFC 3339'],
    ['2023-02-28T10:00:00+0200', 'RFC 3339'],
    ['2023-02-28T10:00:00Z\n', 'RFC 3339'],
    ['+012023-02-28T10:00:00Z', 'RFC 3339'],
    ['2023-02-30T00:00:00Z', 'day that does not exist'],
    ['1900-02-29T00:00:00Z', 'day that does not exist'],
    ['2023-02-28T24:00:00Z', 'time of day'],
    ['2023-02-28T10:60:00Z', 'time of day'],
    ['2023-02-28T10:00:00+24:00', 'offset that does not exist'],
    ['2016-12-31T23:59:60Z', 'leap second'],
    ['0000-01-01T00:00:00+00:01', '0000 to 9999'],
    ['9999-12-31T23:59:59-00:01', '0000 to 9999'],
  ])('refuses %j', (text, reason) =>
    expect(thrownBy(() => isoDateTime(text)).message).toContain(reason),
  );

  test('refuses a wrong character at any place', () => {
    const text = '2023-02-28T10:00:00.1234+02:00';
    for (let at = 0; at < text.length; at++) {
      for (const char of '/;x ٣')
        expect(isoDateTime.safe(text.slice(0, at) + char + text.slice(at + 1)).ok).toBe(false);
    }
  });

  test('agrees with Date at each end of every February and every year', () => {
    const wrong = [];
    for (let year = 0; year <= 9999; year++) {
      const time = (rest) => Date.parse(`${year}`.padStart(4, '0') + rest);
      for (const at of [
        time('-01-01'),
        time('-03-01') - 1,
        time('-03-01'),
        time('-12-31T23:59:59.999Z'),
      ]) {
        const text = new Date(at).toISOString();
        if (isoDateTime.reverse(new Date(at)) !== text || +isoDateTime(text) !== at)
          wrong.push(text);
      }
    }
    expect(wrong).toEqual([]);
  });

  test('agrees with Date on any offset', () => {
    const date = fc.date({
      min: new Date('0001-01-01'),
      max: new Date('9998-12-31'),
      noInvalidDate: true,
    });
    const upTo = (max) => fc.nat(max).map((part) => `${part}`.padStart(2, '0'));
    const agrees = fc.property(
      date,
      fc.constantFrom('+', '-'),
      upTo(23),
      upTo(59),
      (at, sign, hours, minutes) => {
        const text = at.toISOString().replace('Z', `${sign}${hours}:${minutes}`);
        expect(isoDateTime(text)).toEqual(new Date(text));
      },
    );
    fc.assert(agrees, { seed: 1, numRuns: 500 });
  });
});

describe('isoDate', () => {
  test.each([
    ['America/Denver', 360],
    ['Pacific/Auckland', -720],
  ])('is unchanged there and back in %s', (zone, offset) => {
    vi.stubEnv('TZ', zone);
    const date = isoDate('2024-06-01');
    expect(date.getTimezoneOffset()).toBe(offset);
    expect(date.getTime()).toBe(Date.UTC(2024, 5, 1));
    expect(isoDate.reverse(date)).toBe('2024-06-01');
    expect(thrownBy(() => isoDate.reverse(new Date(2024, 5, 1))).message).toContain('midnight UTC');
  });

  test.each(['2024-6-1', '2023-02-29', '2024-00-10', '2024/06/01', '2024-06-01T00:00:00Z', ''])(
    'refuses %j',
    (text) => {
      expect(isoDate.safe(text).ok).toBe(false);
    },
  );
});

describe('Unix time', () => {
  test('keeps milliseconds as a fraction of a second', () => {
    expect(unixSeconds(1711468800).toISOString()).toBe('2024-03-26T16:00:00.000Z');
    expect(unixSeconds(1.005).getTime()).toBe(1005);
    expect(unixSeconds.reverse(new Date(-1500))).toBe(-1.5);
  });

  test.each([unixSeconds, unixMillis])('refuses what a Date cannot hold (%#)', (codec) => {
    for (const time of [Number.NaN, Number.POSITIVE_INFINITY, 8.64e15 + 1, -9e15]) {
      expect(thrownBy(() => codec(time)).message).toContain('a Date can hold');
    }
    expect(thrownBy(() => codec(1.0005)).message).toContain('finer than a millisecond');
    expect(codec(-0).getTime()).toBe(0);
  });
});

test.each([isoDateTime, isoDate, unixSeconds, unixMillis])(
  'only a real, valid Date is written (%#)',
  (codec) => {
    expect(thrownBy(() => codec.reverse(new Date(Number.NaN))).message).toBe('is an invalid Date');
    expect(thrownBy(() => codec.reverse(Object.create(Date.prototype))).message).toContain(
      'expected a Date',
    );
    expect(codec.reverse(runInNewContext('new Date(0)'))).toBe(codec.reverse(new Date(0)));
  },
);

test.each(['+010000-01-01T00:00:00Z', '-000001-12-31T00:00:00Z'])(
  '%s is not written as ISO text',
  (text) => {
    for (const codec of [isoDateTime, isoDate]) {
      expect(thrownBy(() => codec.reverse(new Date(text))).message).toContain('0000 to 9999');
    }
  },
);
