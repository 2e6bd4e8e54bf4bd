import { formatKeys } from '../../core/issues.js';
import { isObject } from '../../core/objects.js';
import type { ColumnsRead } from './columns-read.js';

/**
 * Gives the test for a record that has keys, but none that the rules read: it would come out empty, as when the records
 * lie in an envelope. A function may read other keys or drop the record, so with one only a whole document counts.
 * The test gives its reason.
 */
export function strangerCheck(
  { reads, hidden }: ColumnsRead,
  single: boolean,
  optional?: readonly string[],
): ((record: unknown) => string | undefined) | undefined {
  const keys = [...reads.keys()];
  const needed = keys.filter((key) => reads.get(key)?.needed && !optional?.includes(formatKeys([key])));
  if (!needed.length || (hidden && !single)) return undefined;
  const names = needed.slice(0, 3).map((key) => formatKeys([key]));
  const reason = `the record has none of the fields that the mapping reads, such as ${names.join(', ')}`;
  return (record) =>
    !isObject(record) || keys.some((key) => key in record) || !Object.keys(record).length ? undefined : reason;
}
