import { bigintText, integerText, numberText } from 'mapwright/codecs';
import { localeNumber, minorUnits } from 'mapwright/values';
import { expect, test } from 'vitest';

const readers = {
  numberText,
  integerText,
  bigintText,
  minorUnits: minorUnits(2),
  localeNumber: localeNumber('de'),
};

test.each(Object.entries(readers))('%s says that a blank cell is empty', (_name, read) => {
  for (const text of ['', ' ']) expect(() => read(text)).toThrow('but the text is empty');
  expect(() => read('x')).toThrow(/^(?!.*empty)/);
});
