import { runInNewContext } from 'node:vm';
import { reactive, readonly } from '@vue/reactivity';
import { createDraft, enableMapSet } from 'immer';
import { mapOf, setOf } from 'mapwright/codecs';
import { observable } from 'mobx';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/faults.js';

enableMapSet();

test.each([
  ['an Immer draft', createDraft],
  ["Vue's reactive", reactive],
  ["Vue's readonly", readonly],
  ["MobX's observable", (collection) => observable(collection)],
  ['another realm', (items) => runInNewContext(`new ${items.constructor.name}(items)`, { items })],
])('mapOf and setOf write the contents of %s', (_name, wrap) => {
  expect(mapOf().reverse(wrap(new Map([['a', 1]])))).toEqual({ a: 1 });
  expect(setOf().reverse(wrap(new Set([1, 2])))).toEqual([1, 2]);
});

test('other iterables are refused', () => {
  for (const value of [[['a', 1]], new Set([['a', 1]]), { [Symbol.toStringTag]: 'Map' }, 'ab']) {
    expect(thrownBy(() => mapOf().reverse(value)).message).toContain('expected a Map');
  }
  expect(thrownBy(() => setOf().reverse(new Map())).message).toContain('expected a Set');
});
