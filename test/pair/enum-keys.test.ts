import { enumMap } from 'mapwright';
import { expect, test } from 'vitest';

test("with a fallback, an object's key stands for the constant that it spells", () => {
  const toLabel = enumMap()(
    { 200: 'ok', '-1.5': 'odd', true: 'yes', '007': 'agent' },
    { fallback: 'other' },
  );
  expect([200, '200', -1.5, true, '007'].map(toLabel)).toEqual(['ok', 'ok', 'odd', 'yes', 'agent']);
  expect([7, 404, false, null].map(toLabel)).toEqual(Array(4).fill('other'));
});

test('entries tell a number from its text', () => {
  expect([200, '200'].map(enumMap()([[200, 'ok']], { fallback: 'other' }))).toEqual([
    'ok',
    'other',
  ]);
});
