import { inspect } from 'node:util';
import { ConverterError, check, createConverter, each } from 'mapwright';
import { expect, test } from 'vitest';
import { fail, thrownBy } from '../support/faults.js';

function toOrder(step) {
  const toLine = createConverter()(({ field }) => [field('qty', 'count', step)]);
  return createConverter()(({ field }) => [field('lines', 'items', each(toLine))]);
}
const order = (length) => ({
  token: 'hunter2',
  items: Array.from({ length }, () => ({ count: 0 })),
});
const positive = check((count) => count > 0, 'must be positive');

test('shows the class, the stack, the paths and the cause once', () => {
  const text = inspect(thrownBy(() => toOrder(fail)(order(1))));
  expect(text).toMatch(/^ConverterError: lines\.0\.qty .*\n +at /);
  expect(text).toContain(
    '[FIELD_CONVERSION] lines.0.qty (from items.0.count): the field rule threw Error',
  );
  expect(text.match(/broken rule/g)).toHaveLength(1);
});

test('writes out each issue where the error is nested in other objects', () => {
  const text = inspect({ job: toOrder(positive).safe(order(2)) });
  expect(text).toContain('[VALIDATION] lines.1.qty (from items.1.count): must be positive');
});

test('cuts many issues short, as the console does with an array', () => {
  const { error } = toOrder(positive).safe(order(250));
  expect(inspect(error).match(/\[VALIDATION]/g)).toHaveLength(100);
  expect(inspect(error)).toContain('... and 150 more');
  expect(inspect(error, { maxArrayLength: null }).match(/\[VALIDATION]/g)).toHaveLength(250);
});

test('never shows the source', () => {
  const { error } = toOrder(fail).safe(order(1));
  expect(inspect(error, { showHidden: true, depth: null })).not.toContain('hunter2');
});

test('shows what a user added, and survives a cause that leads back', () => {
  const cause = { status: 502 };
  const error = new ConverterError('no rate', 'VALIDATION', { originalError: cause });
  Object.assign(cause, { error });
  Object.assign(error, { requestId: 7 });
  expect(inspect(error, { depth: null })).toContain(
    'requestId: 7\n  cause: { status: 502, error: [Circular] }',
  );
});
