import { definitionError } from '../core/issues.js';

/** A unit is some months, some days, or a fixed count of milliseconds. */
export interface CalendarLength {
  readonly months: number;
  readonly days: number;
  readonly millis: number;
}

export const UNIT_LENGTHS = {
  years: { months: 12, days: 0, millis: 0 },
  quarters: { months: 3, days: 0, millis: 0 },
  months: { months: 1, days: 0, millis: 0 },
  weeks: { months: 0, days: 7, millis: 0 },
  days: { months: 0, days: 1, millis: 0 },
  hours: { months: 0, days: 0, millis: 3_600_000 },
  minutes: { months: 0, days: 0, millis: 60_000 },
  seconds: { months: 0, days: 0, millis: 1000 },
  milliseconds: { months: 0, days: 0, millis: 1 },
} satisfies Record<string, CalendarLength>;

type Singular =
  'year' | 'quarter' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond';

export type TimeUnit = Singular | `${Singular}s`;

export type Duration = { readonly [Unit in `${Singular}s`]?: number | undefined };

export function getUnitLength(unit: TimeUnit): CalendarLength {
  const found = Object.entries(UNIT_LENGTHS).find(
    ([name]) => name === unit || name.slice(0, -1) === unit,
  );
  if (!found) {
    throw definitionError(
      `the unit must be one of ${Object.keys(UNIT_LENGTHS).join(', ')}, or its singular`,
    );
  }
  return found[1];
}
