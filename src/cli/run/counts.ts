/** What became of the records. `read` is always `written + rejected + filtered + skipped`. */
export interface Counts {
  read: number;
  /** The records that reached the output. */
  written: number;
  rejected: number;
  filtered: number;
  /** The bad records that the mapping dropped by itself. It is absent if there are none. */
  skipped?: number;
  /** The objects written beyond one for each record, such as those of an `add` rule. */
  added: number;
  /** The CSV cells that gained a `'` so as not to run as formulas. It is absent if none did. */
  escaped?: number;
}

export function noCounts(): Counts {
  return { read: 0, written: 0, rejected: 0, filtered: 0, added: 0 };
}

export function addCounts(total: Counts, part: Counts): void {
  for (const key of Object.keys(part) as (keyof Counts)[]) {
    total[key] = (total[key] ?? 0) + (part[key] ?? 0);
  }
}

export function countsText(counts: Counts): string {
  const { read, written, rejected, filtered, skipped, added, escaped } = counts;
  const parts = [
    `${read} read`,
    `${written} written`,
    `${rejected} rejected`,
    `${filtered} filtered out`,
  ];
  if (skipped) parts.push(`${skipped} skipped`);
  if (added) parts.push(`${added} added`);
  if (escaped) {
    parts.push(`${escaped} ${escaped === 1 ? 'cell' : 'cells'} changed by --escape-formulas`);
  }
  return parts.join(', ');
}
