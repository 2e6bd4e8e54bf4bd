import type { FormatOptions, Writer } from '../format.js';
import { stringify } from './stringify.js';

/**
 * A list has one record to a line. A single object is indented, since people read and edit such
 * files.
 */
export function jsonWriter({ single }: FormatOptions): Writer {
  if (single) return { write: (record) => `${stringify(record, '  ')}\n`, end: () => '' };
  let begun = false;
  return {
    write(record) {
      const text = (begun ? ',\n  ' : '[\n  ') + stringify(record);
      begun = true;
      return text;
    },
    end: () => (begun ? '\n]\n' : '[]\n'),
  };
}
