/** What became of the records. `read` is always `written + rejected + filtered`. */
export interface Counts {
  read: number;
  /** The records that reached the output. */
  written: number;
  rejected: number;
  filtered: number;
  /** The objects written beyond one for each record, such as those of an `add` rule. */
  added: number;
}

export function noCounts(): Counts {
  return { read: 0, written: 0, rejected: 0, filtered: 0, added: 0 };
}

export function addCounts(total: Counts, part: Counts): void {
  for (const key of Object.keys(total) as (keyof Counts)[]) total[key] += part[key];
}

export function countsText({ read, written, rejected, filtered, added }: Counts): string {
  return `${read} read, ${written} written, ${rejected} rejected, ${filtered} filtered out${added ? `, ${added} added` : ''}`;
}
