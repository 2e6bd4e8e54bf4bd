import { createConverter } from 'mapwright';
import { describe, expect, it } from 'vitest';
import { fail, thrownBy } from '../support/faults.js';
import { oddKeys, stepOf } from '../support/odd-keys.js';
import { watchFunction } from '../support/watch-function.js';

/**
 * Defines a converter, and fails if generated source did not compile: the fallback would hide that.
 */
function define(rules, options) {
  const { result, errors } = watchFunction(() => createConverter()(rules, options));
  expect(errors).toEqual([]);
  return result;
}

describe.each([...oddKeys, '', 'a"].b'])('the literal key %j', (key) => {
  it('is copied', () => {
    const convert = define(({ copy }) => [copy(key, 'other')]);
    expect(Object.entries(convert({ [key]: 1, other: 2 }))).toEqual([
      [key, 1],
      ['other', 2],
    ]);
    expect(Object.entries(convert({ [key]: 1 }))).toEqual([[key, 1]]);
  });

  it('is a default and a name', () => {
    expect(Object.entries(define(() => [], { defaults: { [key]: key }, name: key })({}))).toEqual([
      [key, key],
    ]);
  });
});

describe.each(oddKeys)('the path step %j', (key) => {
  const path = `${stepOf(key)}.${stepOf(key)}`;

  it('is read and written', () => {
    const from = { [key]: { [key]: 1 } };
    expect(JSON.stringify(define(({ field }) => [field(path, path)])(from))).toBe(
      JSON.stringify(from),
    );
  });

  it('is reported as it is', () => {
    const error = thrownBy(() => define(({ field }) => [field(path, path, fail)])({ [key]: {} }));
    expect(error.issues).toMatchObject([{ path: [key, key], sourcePath: [key, key] }]);
  });
});
