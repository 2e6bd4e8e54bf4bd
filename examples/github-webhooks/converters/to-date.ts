import { isoDateTime, unixSeconds } from 'mapwright/codecs';

/** GitHub writes a time as ISO 8601 text, except that push events give the repository's times in Unix seconds. */
export function toDate(time: string | number): Date {
  return typeof time === 'number' ? unixSeconds(time) : isoDateTime(time);
}
