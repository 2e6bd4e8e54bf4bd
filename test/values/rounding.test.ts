import fc from 'fast-check';
import { createConverter } from 'mapwright';
import { fixed, minorUnits, round } from 'mapwright/values';
import { describe, expect, test } from 'vitest';
import { pathsOf, thrownBy } from '../support/faults.js';

const modes = ['half-up', 'half-even', 'floor', 'ceil', 'trunc'];

/** Divides the number's text, as an exact fraction, into units of the last place. */
function exactUnits(value, digits, mode) {
  const [, whole, fraction = '', exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(`${value}`);
  const power = Number(exponent) - fraction.length + digits;
  const top = BigInt(whole + fraction) * 10n ** BigInt(Math.max(power, 0));
  const bottom = 10n ** BigInt(Math.max(-power, 0));
  const rest = ((top % bottom) + bottom) % bottom;
  const floor = (top - rest) / bottom;
  const tie = mode === 'half-up' ? top > 0n : floor % 2n !== 0n;
  const nearest = rest * 2n === bottom ? tie : rest * 2n > bottom;
  const up = { floor: false, ceil: true, trunc: top < 0n }[mode] ?? nearest;
  return rest && up ? floor + 1n : floor;
}

describe('round and fixed', () => {
  test.each([
    [4.5, {}, '5'],
    [-4.5, {}, '-5'],
    [4.5, { mode: 'half-even' }, '4'],
    [1.005, { digits: 2 }, '1.01'],
    [9.995, { digits: 2 }, '10.00'],
    [1250, { digits: -2 }, '1300'],
    [49, { digits: -2 }, '0'],
    [-0.001, { digits: 2 }, '0.00'],
    [-0, {}, '0'],
    [1.5e-7, { digits: 7 }, '0.0000002'],
    [-5e-324, { digits: 1, mode: 'floor' }, '-0.1'],
    [1e23, { digits: 1 }, '100000000000000000000000.0'],
  ])('%d with %j is %s', (value, options, text) => {
    expect(fixed(options)(value)).toBe(text);
    expect(round(options)(value)).toBe(Number(text));
  });

  test('agree with exact arithmetic', () => {
    const short = fc.tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -9, max: 3 }));
    const values = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc
        .tuple(fc.maxSafeInteger(), fc.integer({ min: -20, max: 0 }))
        .map(([all, power]) => Number(`${all}e${power}`)),
      short.map(([head, power]) => Number(`${head}5e${power}`)),
    );
    const places = fc.oneof(fc.integer({ min: -4, max: 9 }), fc.integer({ min: -100, max: 100 }));
    const law = fc.property(values, places, fc.constantFrom(...modes), (value, digits, mode) => {
      const units = exactUnits(value, digits, mode);
      const text = fixed({ digits, mode })(value);
      expect(BigInt(text.replace('.', ''))).toBe(units * 10n ** BigInt(Math.max(-digits, 0)));
      expect(text.split('.')[1]?.length ?? 0).toBe(Math.max(digits, 0));
      expect(round({ digits, mode })(value)).toBe(Number(`${units}e${-digits}`));
    });
    fc.assert(law, { seed: 5, numRuns: 4000 });
  });

  test.each([Number.NaN, Infinity, '1', null])('refuse %s at its field', (a) => {
    const convert = createConverter()(({ field }) => [field('b', 'a', round())]);
    expect(pathsOf(thrownBy(() => convert({ a })))).toEqual([['b']]);
  });

  test.each([2, null, { digits: 1.5 }, { digits: 101 }, { mode: 'toString' }, { digit: 2 }])(
    'refuse %j',
    (options) => {
      expect(thrownBy(() => fixed(options)).type).toBe('INVALID_FIELD');
    },
  );
});

describe('minorUnits', () => {
  const cents = minorUnits(2);

  test('reads without a floating-point step', () => {
    const texts = ['19.99', '1.1', '+7', '-0.00', '12.5000', '90071992547409.91'];
    expect(texts.map(cents)).toEqual([1999, 110, 700, 0, 1250, Number.MAX_SAFE_INTEGER]);
  });

  test.each(['1.005', '90071992547409.92', '', '1,50', '1e2', ' 1', '1.', 1])(
    'refuses to read %j',
    (text) => {
      expect(thrownBy(() => cents(text)).type).toBe('FIELD_CONVERSION');
    },
  );

  test.each([1.5, 2 ** 53, Number.NaN, '1'])('refuses to write %s', (units) => {
    expect(thrownBy(() => cents.reverse(units)).type).toBe('FIELD_CONVERSION');
  });

  test.each([-1, 16, 0.5, undefined])('refuses %s digits', (digits) => {
    expect(thrownBy(() => minorUnits(digits)).type).toBe('INVALID_FIELD');
  });

  test('reads what it writes', () => {
    const law = fc.property(fc.maxSafeInteger(), fc.nat(15), (units, digits) => {
      expect(minorUnits(digits)(minorUnits(digits).reverse(units))).toBe(units);
    });
    fc.assert(law, { seed: 5, numRuns: 500 });
  });
});
