import { createPair, updateOf } from 'mapwright';
import { expect, test } from 'vitest';
import { listIssues } from './support.js';

test.each([
  ['a path', (reverse) => reverse.copy('tenant')],
  ['a function', (reverse) => reverse.field('tenant', (row) => row.tenant)],
])('a key that %s shows does not change through a rule that shares its source', (_how, show) => {
  const pair = createPair()(({ copy, forward, reverse }) => [
    copy('name'),
    forward.copy('tenant'),
    show(reverse),
    forward.field('path', ['tenant', 'name'], (tenant, name) => `${tenant}/${name}`),
  ]);
  const update = updateOf(pair, { except: ['tenant'] });
  const row = { tenant: 'a', name: 'x', path: 'a/x' };

  expect(listIssues(update.safe(row, { tenant: 'b' }))).toEqual([
    ['tenant', 'tenant', 'cannot be changed'],
  ]);
  expect(update(row, { tenant: 'a', name: 'y' })).toStrictEqual({ name: 'y', path: 'a/y' });
});

test.each([
  ['skips', (reverse) => reverse.skip('pin')],
  ['masks', (reverse) => reverse.field('pin', () => '***')],
])('a right guess of a key that reverse %s is refused as a wrong one is', (_how, hide) => {
  const pair = createPair()(({ forward, reverse }) => [forward.copy('pin'), hide(reverse)]);
  const guess = (pin) =>
    listIssues(updateOf(pair, { except: ['pin'] }).safe({ pin: '1' }, { pin }));
  expect(guess('1')).toEqual(guess('2'));
});
