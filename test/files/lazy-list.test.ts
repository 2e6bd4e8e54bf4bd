import { take } from 'mapwright';
import { formatText } from 'mapwright/files';
import { expect, test } from 'vitest';

test.each(['json', 'ndjson', 'csv', 'yaml', 'xml'])(
  'the result of an operator is not written to %s as an empty object',
  (format) => {
    expect(() => formatText([{ tags: take(1)(['a']) }], format)).toThrow(/tags.*a lazy list/);
  },
);
