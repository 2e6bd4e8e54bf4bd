// The fields that a code can stand for. Each is an index into the values of one text.
export const YEAR = 0;
export const SHORT_YEAR = 1;
export const MONTH = 2;
export const DAY_OF_MONTH = 3;
export const DAY_OF_YEAR = 4;
export const WEEKDAY = 5;
export const HOUR_24 = 6;
export const HOUR_12 = 7;
export const AFTERNOON = 8;
export const MINUTES = 9;
export const SECONDS = 10;
export const MILLIS = 11;
export const OFFSET = 12;

/** What an error calls each field, in the order of the indexes above. */
export const FIELD_NAMES = [
  'year',
  'year',
  'month',
  'day',
  'day of the year',
  'weekday',
  'hour',
  'hour',
  'AM or PM',
  'minute',
  'second',
  'millisecond',
  'offset',
];

/** The hundred years that two digits stand for start here, as in POSIX. */
export const FIRST_SHORT_YEAR = 1969;
