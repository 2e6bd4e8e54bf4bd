import { createConverter } from 'mapwright';
import { describe, expect, it } from 'vitest';
import { toCasing } from '../../src/util/casing.js';
import { keysTable } from '../support/keys-table.js';

describe.each(['snake', 'kebab', 'pascal'])('copy.%s', (casing) => {
  it.each(Object.entries(keysTable[casing]))('fills %s from %s', (key, sourceKey) => {
    const convert = createConverter()(({ copy }) => [copy[casing](key)]);
    expect(convert({ [key]: 'wrong', [sourceKey]: 'right' })).toStrictEqual({ [key]: 'right' });
  });

  it('takes several keys', () => {
    const convert = createConverter()(({ copy }) => [
      copy[casing]('placedBy', 'baseURL', 'absentKey'),
    ]);
    const { placedBy, baseURL } = keysTable[casing];
    expect(convert({ [placedBy]: 1, [baseURL]: 2 })).toStrictEqual({ placedBy: 1, baseURL: 2 });
  });
});

describe('camel case', () => {
  it.each(Object.entries(keysTable.camel))('turns %s into %s', (key, expected) => {
    expect(toCasing(key, 'camel')).toBe(expected);
  });
});
