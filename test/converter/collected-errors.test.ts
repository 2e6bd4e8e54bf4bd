import { types } from 'node:util';
import { ConverterError, check, createConverter, each, lazy, merge } from 'mapwright';
import { isoDate } from 'mapwright/codecs';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/faults.js';

const positive = check((count) => count > 0, 'must be positive');
const withStep = (step) => createConverter()(({ field }) => [field('out', 'in', step)]);
const FRAME = /\n +at /;

test.each([
  ['a check', positive, 0],
  ['a codec', isoDate, 'soon'],
  ['each', each(positive), [0]],
  ['a converter', withStep(positive), { in: 0 }],
  ['a merge', withStep(merge(withStep(positive))), { in: { in: 0 } }],
])('.safe of %s gives a real error, equal to the one that is thrown', (_name, step, input) => {
  const thrown = thrownBy(() => step(input));
  const { error } = step.safe(input);
  expect(types.isNativeError(error)).toBe(true);
  expect(error.constructor).toBe(ConverterError);
  expect(error).toEqual(thrown);
  expect(error.source).toBe(thrown.source);
  expect(JSON.stringify(error)).toBe(JSON.stringify(thrown));
  expect(thrown.stack).toMatch(FRAME);
});

test('collected issues record no stack, and the limit is left as it was', () => {
  const limit = Error.stackTraceLimit;
  const { error } = each(positive).safe([0, 0]);
  expect(error.stack).toContain('0: must be positive (and 1 more)');
  expect(error.stack).not.toMatch(FRAME);
  expect(Error.stackTraceLimit).toBe(limit);
});

test('a mistake in the program keeps its stack under .safe', () => {
  const { error } = each(lazy(() => undefined)).safe([1]);
  expect(error.type).toBe('INVALID_FIELD');
  expect(error.stack).toMatch(FRAME);
});

test("a user's error keeps its stack under .safe", () => {
  function ownRule() {
    throw new RangeError('no');
  }
  const { error } = each(ownRule).safe([1]);
  expect(error.cause.stack).toContain('ownRule');
  expect(error.originalError).toBe(error.cause);
});

test('a converter that a callback calls throws a real error', () => {
  let caught = new Error();
  function ownRule(value) {
    caught = thrownBy(() => withStep(positive)(value));
  }
  withStep(ownRule).safe({ in: { in: 0 } });
  expect(types.isNativeError(caught)).toBe(true);
  expect(caught.stack).toContain('ownRule');
});

test("a callback that catches a codec's refusal can read and change it", () => {
  const plain = thrownBy(() => isoDate('soon'));
  function ownRule(text) {
    const caught = thrownBy(() => isoDate(text));
    const seen = {
      isError: caught instanceof Error,
      text: `${caught}`,
      json: JSON.stringify(caught),
    };
    caught.message = 'changed';
    return { ...seen, message: caught.message, stack: caught.stack };
  }
  expect(withStep(ownRule).safe({ in: 'soon' }).value.out).toEqual({
    isError: true,
    text: `${plain}`,
    json: JSON.stringify(plain),
    message: 'changed',
    stack: expect.stringContaining('ownRule'),
  });
});

test('a refusal is a real error while an async .safe is waiting', async () => {
  const pending = each(async (count) => positive(await count)).safe([0]);
  expect(types.isNativeError(thrownBy(() => isoDate('soon')))).toBe(true);
  expect(types.isNativeError((await pending).error)).toBe(true);
});
