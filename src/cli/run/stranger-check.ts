import type { ConverterError } from '../../core/error.js';
import { formatKeys, refusal } from '../../core/issues.js';
import { isObject } from '../../core/objects.js';
import type { ColumnsRead } from '../mapping/columns-read.js';
import type { Settings } from '../options.js';

/**
 * Gives the test for a record that has keys, but none that the rules read: it would come out empty, as when
 * `--select` is forgotten. A function may read other keys or drop the record, so with one only a whole document counts.
 */
export function strangerCheck(
  { reads, hidden }: ColumnsRead,
  single: boolean,
  { optionalColumns }: Settings,
): ((record: unknown) => ConverterError | undefined) | undefined {
  const keys = [...reads.keys()];
  const needed = keys.filter((key) => reads.get(key)?.needed && !optionalColumns?.includes(formatKeys([key])));
  if (!needed.length || (hidden && !single)) return undefined;
  const names = needed.slice(0, 3).map((key) => formatKeys([key]));
  const message = `the record has none of the fields that the mapping reads, such as ${names.join(', ')}: give --select if the records lie deeper, or name these in --optional-columns`;
  return (record) =>
    !isObject(record) || keys.some((key) => key in record) || !Object.keys(record).length
      ? undefined
      : refusal(message, 'INVALID_SOURCE');
}
