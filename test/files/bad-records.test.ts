import { toArray } from 'mapwright';
import { FormatError, readRecords } from 'mapwright/files';
import { expect, test, vi } from 'vitest';

const read = (text, options) => toArray()(readRecords([Buffer.from(text)], options));

test.each([
  [
    'csv',
    'a,b\n1,2\n3,4,5\n6,7\n',
    3,
    '3,4,5',
    [
      { a: '1', b: '2' },
      { a: '6', b: '7' },
    ],
  ],
  ['ndjson', '1\n{oops\n2\n', 2, '{oops', [1, 2]],
])('%s goes on after a bad record', async (format, text, line, bad, records) => {
  const onBadRecord = vi.fn();
  expect(await read(text, { format, onBadRecord })).toEqual(records);
  expect(onBadRecord.mock.calls).toEqual([[expect.objectContaining({ line }), bad]]);
});

test('an error of the callback closes the input, and stops the reading', async () => {
  const closed = vi.fn();
  async function* input() {
    try {
      for (;;) yield '{oops\n';
    } finally {
      closed();
    }
  }
  const onBadRecord = () => Promise.reject(new RangeError('too many'));
  await expect(toArray()(readRecords(input(), { format: 'ndjson', onBadRecord }))).rejects.toThrow(
    RangeError,
  );
  expect(closed).toHaveBeenCalledOnce();
});

test('broken JSON stops the reading all the same', async () => {
  await expect(read('[1, }', { format: 'json', onBadRecord() {} })).rejects.toThrow(FormatError);
});
