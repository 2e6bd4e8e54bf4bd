import type { RegularRows } from './regular-rows.js';

/** The lean build has no udsv, so it takes no row for regular, and our own reader gets them all. */
export function regularRows(): RegularRows {
  return (_text, from) => from;
}
