import { describe, expect, test } from 'vitest';
import { complete, hover } from './support/editor.js';

describe.each(['mapwright', 'mapwright/strict'])('%s', (entry) => {
  const file = (rule: string, types = 'From, To') => `import { createConverter } from '${entry}';
    type From = { id: number; placed_by: string; home: { city: string; geo: { lat: number } }; up?: From };
    type To = { id: number; placedBy: string; totals: { net: number; tax: number } };
    const base = createConverter<From>()(({ copy }) => [copy.snake('id', 'placedBy')]);
    createConverter<${types}>()(({ field, copy, ignore, include }) => [${rule}]);`;

  test.each([
    ["field('‸')", ['id', 'placedBy', 'totals']],
    ["field('‸', 'id')", ['id', 'placedBy', 'totals']],
    ["field('totals.‸', 'id')", ['totals.net', 'totals.tax']],
    ["field('id', '‸')", ['home', 'id', 'placed_by', 'up']],
    ["field('id', 'home.‸')", ['home.city', 'home.geo']],
    ["field('id', 'home.geo.‸', Number)", ['home.geo.lat']],
    ["field('id', 'up?.up?.‸')", ['up?.up?.home', 'up?.up?.id', 'up?.up?.placed_by', 'up?.up?.up']],
    ["copy('‸')", ['id']],
    ["copy.snake('‸')", ['id', 'placedBy']],
    ["copy('id', '‸')", ['id']],
    ["copy.snake('id', 'placedBy', '‸')", ['id', 'placedBy']],
    ["copy.snake('‸', String)", ['id', 'placedBy']],
    ["copy.snake(['id', '‸'], String)", ['id', 'placedBy']],
    ["include(base, { except: ['‸'] })", ['id', 'placedBy']],
    ["ignore('‸')", ['home', 'id', 'placed_by', 'up']],
  ])('completes %s', (rule, expected) => {
    expect(complete(file(rule))).toEqual(expected);
  });

  test.each([
    ["copy('‸')", ['home', 'id', 'placed_by', 'up']],
    ["copy.snake('id', '‸')", ['home', 'id', 'placedBy', 'up']],
    ["copy(['‸'], String)", ['home', 'id', 'placed_by', 'up']],
    ["field('any', 'home.‸')", ['home.city', 'home.geo']],
    ["include(base, { except: ['‸'] })", ['id', 'placedBy']],
  ])('completes %s for an inferred target', (rule, expected) => {
    expect(complete(file(rule, 'From'))).toEqual(expected);
  });
});

describe.each(['mapwright', 'mapwright/strict'])('values in %s', (entry) => {
  const file = (rule: string, options = '{}') => `import * as m from '${entry}';
    type From = { plan?: 'free' | 'pro'; tier: 'a' | 'b' | null; home?: { city: string } };
    type To = { plan: 'free' | 'pro'; tier: 'a' | 'b'; home?: { town: string; zip: string } };
    m.createConverter<From, To>()(({ field, copy, obj }) => [${rule}], ${options});`;

  test.each([
    ['obj((from) => ({ ‸ }))', ['home', 'plan', 'tier']],
    ["obj(() => ({ plan: '‸' }))", ['free', 'pro']],
    ['obj(() => ({ home: { ‸ } }))', ['town', 'zip']],
    ["copy('plan', m.withDefault('‸'))", ['free', 'pro']],
    ["field('tier', 'tier', m.orElse('‸'))", ['a', 'b']],
    ["field('home', 'home', m.optional((home) => ({ ‸ })))", ['town', 'zip']],
  ])('completes %s', (rule, expected) => {
    // The text typed so far is a fallback too, and so is offered back.
    expect(complete(file(rule))?.filter(Boolean)).toEqual(expected);
  });

  test.each([
    ["{ errorHandling: '‸' }", ['ignore', 'throw', 'warn']],
    ['{ defaults: { ‸ } }', ['home', 'plan', 'tier']],
    ["{ defaults: { plan: '‸' } }", ['free', 'pro']],
  ])('completes the options %s', (options, expected) => {
    expect(complete(file("copy('plan')", options))).toEqual(expected);
  });

  test('shows the type itself for a value behind ?.', () => {
    expect(hover(file("field('home.town', 'home?.city', (city‸) => city)"))).toBe(
      'string | undefined',
    );
  });
});
