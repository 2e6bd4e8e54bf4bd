import { Settings } from 'luxon';
import {
  addTime,
  isoInZone,
  rfc2822,
  startOf,
  timeBetween,
  timeFormat,
  timeParts,
} from 'mapwright/time';
import { afterEach, expect, test, vi } from 'vitest';

const date = new Date('2024-03-10T02:30Z');

function expectUsualResults() {
  expect(timeFormat('D MMMM YY HH:mm')('10 March 24 02:30')).toEqual(date);
  expect(timeFormat('dddd HH:mm', { zone: 'Europe/Paris' }).reverse(date)).toBe('Sunday 03:30');
  expect(isoInZone()('2024-03-10T02:30')).toEqual(date);
  expect(rfc2822('Sun Mar 10 02:30:00 2024')).toEqual(date);
  expect(timeParts()(date).hour).toBe(2);
  expect(addTime({ days: 1 })(date)).toEqual(new Date('2024-03-11T02:30Z'));
  expect(startOf('day')(date)).toEqual(new Date('2024-03-10'));
  expect(timeBetween('days')(date, new Date('2024-03-11T02:30Z'))).toBe(1);
  expect(() => isoInZone('Mars/Olympus')).toThrow('not an IANA name');
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

test.each([
  ['UTC', 2],
  ['America/Los_Angeles', 18],
  ['Asia/Kathmandu', 8],
])("under TZ=%s, only the zone 'local' follows the machine", (zone, hour) => {
  vi.stubEnv('TZ', zone);
  expect(date.getHours()).toBe(hour);
  expectUsualResults();
  expect(timeParts({ zone: 'local' })(date).hour).toBe(hour);
});

test("neither Luxon's settings nor today's date change a result", () => {
  const {
    defaultZone,
    defaultLocale,
    defaultNumberingSystem,
    defaultOutputCalendar,
    throwOnInvalid,
  } = Settings;
  vi.setSystemTime(new Date('2190-01-01'));
  Object.assign(Settings, {
    defaultZone: 'Asia/Tokyo',
    defaultLocale: 'ar-EG',
    defaultNumberingSystem: 'arab',
    defaultOutputCalendar: 'islamic',
    throwOnInvalid: true,
  });
  Settings.resetCaches();
  try {
    expectUsualResults();
  } finally {
    Object.assign(Settings, {
      defaultZone,
      defaultLocale,
      defaultNumberingSystem,
      defaultOutputCalendar,
      throwOnInvalid,
    });
  }
});
