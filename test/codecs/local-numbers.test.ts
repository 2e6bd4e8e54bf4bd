import { integerText, numberText } from 'mapwright/codecs';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/faults.js';

test.each(['1,5', '-1,200.00', '1.200,5', '1.200.000', '1 200', '1\u202F200', "1'200", '€4,50'])(
  'the error for %j names localeNumber',
  (text) => {
    expect(() => numberText(text)).toThrow('localeNumber');
    expect(() => integerText(text)).toThrow('localeNumber');
  },
);

test.each(['many', 'No 1, 2', '', '1.2.3'])('the error for %j does not', (text) => {
  expect(thrownBy(() => numberText(text)).message).not.toContain('localeNumber');
});
