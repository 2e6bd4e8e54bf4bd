const ISO_INSTANT = /^(\d{4}-\d{2}-(\d{2}))T\d{2}:\d{2}:\d{2}(\.\d+)?(Z|[+-]\d{2}:\d{2})$/;

/** GitHub writes a time as ISO 8601 text, except that push events give the repository's times in Unix seconds. */
export function toDate(time: string | number): Date {
  const date = new Date(typeof time === 'number' ? time * 1000 : time);
  if (Number.isNaN(date.getTime()) || (typeof time === 'string' && !isInstant(time))) {
    throw new RangeError('expected an ISO 8601 time or Unix seconds');
  }
  return date;
}

/** `Date` alone would guess a zone for "15 May 2019", and read 30 February as a day in March. */
function isInstant(text: string): boolean {
  const [, day, dayOfMonth] = ISO_INSTANT.exec(text) ?? [];
  return day !== undefined && new Date(day).getUTCDate() === Number(dayOfMonth);
}
