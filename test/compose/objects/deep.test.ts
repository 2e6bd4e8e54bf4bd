import { changeKeys, replaceValues } from 'mapwright';
import { unixSeconds } from 'mapwright/codecs';
import { describe, expect, it } from 'vitest';
import { MAX_DEPTH } from '../../../src/util/objects.js';

const isDate = (value) => value instanceof Date;
const toSeconds = replaceValues(isDate, unixSeconds.reverse);
const nested = (levels) => Array.from({ length: levels }).reduce((inner) => ({ a: inner }), 1);

describe.each([
  ['changeKeys', changeKeys('camel')],
  ['replaceValues', toSeconds],
])('%s', (_name, walk) => {
  it('reports a cycle with its path', () => {
    const shop = { aisles: [{}] };
    shop.aisles[0].shop = shop;
    expect(() => walk(shop)).toThrow('aisles.0.shop: found a cycle');
  });

  it('copies an object that it meets twice', () => {
    const shared = { n: 1 };
    expect(walk({ a: shared, b: [shared] })).toEqual({ a: { n: 1 }, b: [{ n: 1 }] });
  });

  it('goes to the limit of depth, and no further', () => {
    expect(walk(nested(MAX_DEPTH))).toEqual(nested(MAX_DEPTH));
    expect(() => walk(nested(MAX_DEPTH + 1))).toThrow(
      `a.a: nested more than ${MAX_DEPTH} levels deep`,
    );
  });
});

describe('replaceValues', () => {
  it('replaces at any depth, but not inside a Set', () => {
    const set = new Set([new Date(0)]);
    const result = toSeconds({ at: new Date(5000), log: [[new Date(7000)], null], set });
    expect(result).toEqual({ at: 5, log: [[7], null], set });
    expect(result.set).toBe(set);
  });

  it('gives the context and the key, and does not search what the step gives', () => {
    const at = new Date(0);
    const wrap = replaceValues(isDate, (value, ctx, key) => ({ value, ctx, key }));
    expect(wrap([at], { zone: 'Z' })).toEqual([{ value: at, ctx: { zone: 'Z' }, key: 0 }]);
  });

  it('puts the path on an error', () => {
    expect(() => toSeconds({ log: [{ at: new Date(Number.NaN) }] })).toThrow(/^log\.0\.at: /);
  });
});
