// R's `write.table` starts each row with its name, and gives that column no place in the header:
//
//   "mpg","cyl"
//   "Alpha",21,6

import { spellOut, type Wording } from '../../core/wording.js';

/** Its `write.csv` starts the header with an empty name, and so lacks nothing. */
export function lacksRowNames(header: readonly string[]): boolean {
  return header[0]?.trim() !== '';
}

/** Follows what is said of a header that is one name short. */
export function orRowNames(reason: Wording): Wording {
  return (spell) =>
    `${spellOut(reason, spell)}. If each row starts with its name, as in R, ` +
    spell.give('rowNames');
}
