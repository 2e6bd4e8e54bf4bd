import { count, filter, map, pipe, sequence, sum, toArray } from 'mapwright';
import { expect, test, vi } from 'vitest';
import { range, sources } from '../iterate/counted.js';
import { fail } from '../support/faults.js';
import { watchFunction } from '../support/watch-function.js';

const once = process.env.BACK_END === 'generated' ? 1 : 0;

test('takes the data first, and any parts after it', () => {
  const orders = [
    { paid: true, net: 5 },
    { paid: false, net: 7 },
  ];
  expect(pipe(orders, filter('paid'), map('net'), sum(), String)).toBe('5');
  expect(pipe(' a ', (text) => text.trim())).toBe('a');
});

test('gives no context', () => {
  const part = vi.fn((value) => value);
  pipe([7], part, map(part), toArray());
  expect(part.mock.calls).toEqual([
    [[7], undefined],
    [7, undefined, 0],
  ]);
});

test("awaits a part's promise", async () => {
  await expect(pipe(3, async (length) => range(length), sum())).resolves.toBe(3);
});

test('with an async part, rejects rather than throws, also before that part', async () => {
  await expect(pipe(0, fail, async () => 1)).rejects.toThrow('broken rule');
  expect(() => pipe(0, fail, String)).toThrow('broken rule');
});

test('compiles nothing for short arrays, however often it is called', () => {
  const { result, sources: compiled } = watchFunction(() =>
    range(100).map((by) =>
      pipe(
        range(10),
        map((n) => n * by),
        sum(),
      ),
    ),
  );
  expect(result).toEqual(range(100).map((by) => by * 45));
  expect(compiled).toEqual([]);
});

test('compiles once for one place in a program, and each call uses its own closures', () => {
  const { result, sources: compiled } = watchFunction(() =>
    range(20).map((least) =>
      pipe(
        least % 2 ? range(300) : sources.iterable(range(300)),
        filter((n) => n >= least),
        count(),
      ),
    ),
  );
  expect(result).toEqual(range(20).map((least) => 300 - least));
  expect(compiled).toHaveLength(once);
});

test('pipelines that differ only in a path do not share it', () => {
  const rows = range(300).map(() => ({ a: 1, b: 2, c: { a: 3, b: 4 } }));
  expect(['a', 'b', 'c.a', 'c.b'].map((path) => pipe(rows, sum(path)))).toEqual([
    300, 600, 900, 1200,
  ]);
});

test('adjacent steps and a closing reducer make one loop, across nested sequences', () => {
  const run = sequence(
    filter((n) => n % 3 === 0),
    sequence(
      map((n) => n / 3),
      filter((n) => n < 4),
    ),
    sum(),
  );
  const { result, sources: compiled } = watchFunction(() => run(range(300)));
  expect(result).toBe(6);
  expect(compiled).toHaveLength(once);
});

test('falls back quietly where code cannot be generated', () => {
  const run = () =>
    pipe(
      range(300),
      map((n) => n - n + 2),
      sum(),
    );
  const { result, errors } = watchFunction(() => [run(), run()], new EvalError('refused'));
  expect(result).toEqual([600, 600]);
  expect(errors).toHaveLength(once);
});
