const ISO =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:(Z)|([+-]\d\d):?(\d\d))?)?$/;

/** The length of a month of the Gregorian calendar. January is 1. */
export function daysInMonth(year: number, month: number): number {
  if (month === 2) {
    const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
    return isLeapYear ? 29 : 28;
  }
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Whether three integers name a day that exists. `Date` would roll 30 February into March. */
export function isCalendarDay(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

/**
 * Reads an ISO 8601 day, with or without a time. As in `Date`, a day alone is UTC and a time with
 * no offset is local.
 */
export function readIsoDate(text: string): Date | undefined {
  const [, year, month, day, time, utc = '', hours, minutes] = ISO.exec(text) ?? [];
  if (!isCalendarDay(Number(year), Number(month), Number(day))) return undefined;
  const offset = hours ? `${hours}:${minutes}` : utc;
  const clock = time ? `T${time}${offset}` : '';
  const date = new Date(`${year}-${month}-${day}${clock}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
