import { expect, test } from 'vitest';
import { readDecimal, readNumber } from '../../src/core/decimal-text.js';

function* texts(length, start = '') {
  yield start;
  if (length) for (const character of '-+.079') yield* texts(length - 1, start + character);
}

function readOrUndefined(text) {
  try {
    return readNumber(text);
  } catch {
    return undefined;
  }
}

test('the short path reads what the general one does', () => {
  const all = [...texts(5), '999999999999999', '-0.000000000001', '1234567.1234567'];
  expect(all.filter((text) => !Object.is(readOrUndefined(text), readDecimal(text)))).toEqual([]);
});
