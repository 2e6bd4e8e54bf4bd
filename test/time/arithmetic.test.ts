import { createConverter } from 'mapwright';
import { addTime, startOf, timeBetween } from 'mapwright/time';
import { expect, test } from 'vitest';

const PARIS = 'Europe/Paris';

test.each([
  [{ months: 1 }, 'UTC', '2023-01-31', '2023-02-28'],
  [{ years: -1 }, 'UTC', '2024-02-29', '2023-02-28'],
  [{ quarters: 1, weeks: 1, minutes: 5 }, 'UTC', '2023-11-30', '2024-03-07T00:05Z'],
  [{ days: 1 }, PARIS, '2025-03-29T12:00+01:00', '2025-03-30T12:00+02:00'],
  [{ hours: 24 }, PARIS, '2025-03-29T12:00+01:00', '2025-03-30T13:00+02:00'],
  [{ hours: 1 }, PARIS, '2025-10-26T02:30+02:00', '2025-10-26T02:30+01:00'],
])('addTime %j in %s from %s', (duration, zone, from, to) => {
  expect(addTime(duration, { zone })(new Date(from))).toEqual(new Date(to));
});

test('addTime needs a choice to land on a clock change', () => {
  const from = new Date('2025-03-29T02:30+01:00');
  expect(() => addTime({ days: 1 }, { zone: PARIS })(from)).toThrow('does not exist');
  expect(addTime({ days: 1 }, { zone: PARIS, ambiguous: 'later' })(from)).toEqual(
    new Date('2025-03-30T03:30+02:00'),
  );
});

test.each(['UTC', PARIS])('addTime never gives an invalid Date in %s', (zone) => {
  expect(() => addTime({ years: 300_000 }, { zone })(new Date(0))).toThrow(/Date/);
});

test.each([
  ['year', PARIS, '2025-07-15', '2025-01-01T00:00+01:00'],
  ['quarter', 'UTC', '1965-06-30', '1965-04-01'],
  ['month', PARIS, '2025-03-31T22:00Z', '2025-04-01T00:00+02:00'],
  ['week', 'UTC', '2025-01-05T23:00Z', '2024-12-30'],
  ['day', 'America/Sao_Paulo', '2018-11-04T15:00Z', '2018-11-04T01:00-02:00'],
  ['day', 'America/Havana', '2024-11-03T15:00Z', '2024-11-03T00:00-04:00'],
  ['hour', PARIS, '2025-10-26T02:30+01:00', '2025-10-26T02:00+01:00'],
  ['hour', 'Asia/Kolkata', '2025-01-01T10:10Z', '2025-01-01T09:30Z'],
  ['hour', 'Australia/Lord_Howe', '2024-10-06T02:40+11:00', '2024-10-06T02:30+11:00'],
])('startOf %s in %s from %s', (unit, zone, from, to) => {
  expect(startOf(unit, { zone })(new Date(from))).toEqual(new Date(to));
});

test.each([
  ['months', 'UTC', '2020-07-25', '2022-07-25', 24],
  ['months', 'UTC', '2023-02-01', '2023-02-15', 0.5],
  ['months', 'UTC', '2023-03-31', '2023-02-28', -1],
  ['year', 'UTC', '2024-01-01', '2024-07-02', 0.5],
  ['days', PARIS, '2025-03-29T12:00+01:00', '2025-03-30T12:00+02:00', 1],
  ['hours', PARIS, '2025-03-29T12:00+01:00', '2025-03-30T12:30+02:00', 23.5],
  ['weeks', 'UTC', '2025-01-01', '2025-01-01', 0],
])('timeBetween %s in %s from %s to %s', (unit, zone, from, to, count) => {
  const convert = createConverter()(({ field }) => [
    field('count', ['from', 'to'], timeBetween(unit, { zone })),
  ]);
  expect(convert({ from: new Date(from), to: new Date(to) })).toEqual({ count });
});

test('bad arguments are refused', () => {
  expect(() => addTime({ month: 1 })).toThrow('not "month"');
  expect(() => addTime({ months: 0.5 })).toThrow('whole number');
  expect(() => startOf('fortnight')).toThrow('the unit must be');
  expect(() => timeBetween('days', { zone: 'Mars' })).toThrow('not an IANA name');
  expect(() => startOf('day')('2024-01-01')).toThrow('expected a Date');
  expect(() => timeBetween('days')(new Date(0), new Date(Number.NaN))).toThrow('invalid Date');
});
