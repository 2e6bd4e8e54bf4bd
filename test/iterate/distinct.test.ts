import fc from 'fast-check';
import * as m from 'mapwright';
import { expect, test } from 'vitest';

const within = (window, keys) => [...m.distinct((key) => key, { window })(keys)];

test('a key is new again once the window has passed it', () => {
  expect(within(2, 'a b a c b a'.split(' '))).toEqual(['a', 'b', 'c', 'b', 'a']);
});

test('keys compare as in a Set', () => {
  const dates = [new Date(0), new Date(0)];
  expect(within(9, [Number.NaN, Number.NaN, 0, -0, '0', ...dates])).toHaveLength(5);
});

test('the window holds the keys that were seen last', () => {
  const property = fc.property(fc.array(fc.nat(6), { maxLength: 40 }), fc.nat(4), (keys, more) => {
    const window = 1 + more;
    const latestBefore = (at) => [...new Set(keys.slice(0, at).reverse())].slice(0, window);
    expect(within(window, keys)).toEqual(keys.filter((key, at) => !latestBefore(at).includes(key)));
  });
  fc.assert(property, { seed: 21 });
});
