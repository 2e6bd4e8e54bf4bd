import { formatKeys } from '../core/issues.js';
import { type Outline, Unreadable } from '../formats/format.js';
import type { ParsedBatch } from '../formats/read-batches.js';
import { clone } from '../util/clone.js';
import { type Fields, isObject } from '../util/objects.js';
import type { FieldsRead } from './fields-read.js';
import { type ColumnOptions, type FitRow, fitColumns } from './fit-columns.js';
import type { Mapping } from './mapping.js';
import { type Batch, Origin } from './origin.js';

/** One file or body, and what its host does about the parts of it that do not fit. */
export interface Input extends ColumnOptions {
  readonly file?: string;
  readonly outline: Outline;
  readonly batches: AsyncIterable<ParsedBatch>;
  /** Rejected records are kept, so each origin needs a copy that no function can change. */
  readonly keepsRecords?: boolean;
  /** Makes the error for a record that has none of the fields that the mapping reads. */
  refuseRecord(reason: string, origin: Origin): unknown;
  /** Hears of a record that cannot go to the mapping. Return to go on, or throw to stop. */
  reject(origin: Origin, error: unknown): void;
}

/**
 * Gives each record of an input its origin, and fits it to what the mapping reads. A record is
 * rejected only after those before it have gone on.
 */
export async function* admitRecords(
  input: Input,
  mapping: Mapping | undefined,
): AsyncGenerator<Batch> {
  const { file, outline } = input;
  let fitRow: FitRow | undefined;
  let findMisfit: FindMisfit | undefined;
  let index = 0;
  for await (const { records, lines } of input.batches) {
    if (index === 0 && mapping) {
      if (outline.columns) fitRow = fitColumns(mapping.fieldsRead, outline.columns, input);
      else findMisfit = createMisfitCheck(mapping.fieldsRead, outline.single, input.optional);
    }
    let batch: Batch = { items: [], origins: [] };
    for (let at = 0; at < records.length; at++) {
      const record = records[at];
      const asRead = input.keepsRecords && mapping ? clone(record) : record;
      const origin = new Origin(asRead, file, lines[at], index++);
      const isUnreadable = record instanceof Unreadable;
      const misfit = isUnreadable ? undefined : findMisfit?.(record);
      if (isUnreadable || misfit) {
        if (batch.items.length > 0) yield batch;
        batch = { items: [], origins: [] };
        input.reject(origin, isUnreadable ? record.error : input.refuseRecord(`${misfit}`, origin));
      } else {
        batch.items.push(fitRow ? fitRow(record as Fields) : record);
        batch.origins.push(origin);
      }
    }
    if (batch.items.length > 0) yield batch;
  }
}

/** Gives the reason why a record does not fit, if it does not. */
export type FindMisfit = (record: unknown) => string | undefined;

/**
 * A record that has keys, but none that the rules read, would come out empty, as when the records
 * lie in an envelope. A function may read other keys, so with one only a whole document counts.
 */
export function createMisfitCheck(
  { keys, mayReadMore }: FieldsRead,
  isDocument: boolean,
  optional?: readonly string[],
): FindMisfit | undefined {
  const names = [...keys.keys()];
  const needed = names
    .filter((name) => keys.get(name)?.isNeeded)
    .map((name) => formatKeys([name]))
    .filter((path) => !optional?.includes(path));
  if (needed.length === 0 || (mayReadMore && !isDocument)) return undefined;
  const examples = needed.slice(0, 3).join(', ');
  const reason = `the record has none of the fields that the mapping reads, such as ${examples}`;
  return (record) => {
    if (!isObject(record) || names.some((name) => name in record)) return undefined;
    return Object.keys(record).length > 0 ? reason : undefined;
  };
}
