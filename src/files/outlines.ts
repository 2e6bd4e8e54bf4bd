import { OUTLINE, READS_FILE } from '../core/marks.js';
import type { Outline } from '../formats/format.js';

/** The lists that `parseText` gave. A key on one would show when a user compares it. */
const tables = /* @__PURE__ */ new WeakMap<object, Outline>();

export function keepColumns(records: readonly unknown[], columns: readonly string[]): void {
  tables.set(records, { single: false, columns });
}

/** What is known of the document behind records that come straight from a reader. */
export function findOutline(records: unknown): Outline | undefined {
  return (
    (records as { [OUTLINE]?: Outline } | undefined)?.[OUTLINE] ?? tables.get(records as object)
  );
}

/** Whether some records are all at hand or on disk, so that none is waited for. */
export function isAtHand(records: unknown): boolean {
  return Array.isArray(records) || (records as { [READS_FILE]?: boolean })[READS_FILE] === true;
}
