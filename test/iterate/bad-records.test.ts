import * as m from 'mapwright';
import { describe, expect, test, vi } from 'vitest';
import { pathsOf, rejectionOf, spyLogger } from '../support/faults.js';
import { collect, range, sources } from './counted.js';

const byName = { ...m };

const positive = m.check((n) => n > 0, 'must be positive');
const rules = ({ field }) => [field('qty', 'quantity', positive), field('net', 'price', positive)];
const toLine = m.createConverter()(rules, { name: 'toLine' });
const good = { quantity: 1, price: 2 };
const bad = { quantity: 0, price: 0 };
const line = { qty: 1, net: 2 };

describe.each(Object.entries(sources))('over an %s', (_kind, sourceOf) => {
  describe.each([2, 300])('with a bad record at %i', (at) => {
    const input = (record = bad) => sourceOf([...range(at).map(() => good), record, good]);
    const run = async (...parts) => m.pipe(input(), ...parts, m.toArray());

    test('a ConverterError gains the index at the head of both paths, once', async () => {
      for (const result of [
        () => run(m.map(toLine)),
        () =>
          run(
            m.map(toLine),
            m.chunk(2),
            m.flatMap((batch) => new Set(batch)),
          ),
        () => collect(m.take(1000)(m.map(toLine)(input()))),
      ]) {
        const error = await rejectionOf(result());
        expect(error.issues).toMatchObject([
          { path: [at, 'qty'], sourcePath: [at, 'quantity'], type: 'VALIDATION' },
        ]);
        expect(error.message).toMatch(new RegExp(`^toLine.*${at}.*qty.*must be positive`));
        expect(error.source).toBe(bad);
      }
    });

    test('the index counts the items that reached the operator', async () => {
      expect(pathsOf(await rejectionOf(run(m.drop(1), m.map(toLine))))).toEqual([[at - 1, 'qty']]);
      expect(pathsOf(await rejectionOf(run(m.chunk(2), m.map(m.each(toLine)))))).toEqual([
        [at / 2, 0, 'qty'],
      ]);
    });

    test.each([new TypeError('broken'), 'text', undefined])(
      'any other error passes unchanged: %s',
      async (thrown) => {
        const step = m.map((row) => {
          if (row === bad) throw thrown;
          return row;
        });
        await expect(run(step)).rejects.toBe(thrown);
      },
    );

    test("'warn' reports the record and skips it", async () => {
      const logger = spyLogger();
      const indexes = await run(
        m.map(toLine, { errorHandling: 'warn', logger }),
        m.map((_line, _ctx, index) => index),
      );
      expect(indexes).toEqual(range(at + 1));
      expect(logger.error).toHaveBeenCalledOnce();
      expect(logger.error.mock.calls[0][0]).toMatch(new RegExp(`${at}.*qty.*must be positive`));
    });

    test("'ignore' skips it silently", async () => {
      const logger = spyLogger();
      expect(await run(m.map(toLine, { errorHandling: 'ignore', logger }))).toEqual(
        range(at + 1).map(() => line),
      );
      expect(logger.error).not.toHaveBeenCalled();
    });

    test('a map that skips does not hide the errors of its neighbours', async () => {
      const lenient = m.map((row) => row, { errorHandling: 'ignore' });
      expect(pathsOf(await rejectionOf(run(lenient, m.map(toLine), lenient)))).toEqual([
        [at, 'qty'],
      ]);
    });

    test('convertAll accounts for every record, with all the issues of each', async () => {
      const { values, errors } = await m.convertAll(toLine)(input());
      expect(values).toEqual(range(at + 1).map(() => line));
      expect(errors.map(pathsOf)).toEqual([
        [
          [at, 'qty'],
          [at, 'net'],
        ],
      ]);
    });

    test.each([
      ['a key of null', m.map('quantity'), null, /an object/],
      ['a path through a missing parent', m.filter('price.amount'), {}, /price/],
      ['text from flatMap', m.flatMap((row) => (row === good ? [] : row)), 'secret', /a list/],
      ['nothing from flatMap', m.flatMap((row) => row && []), null, /a list/],
    ])('refuses %s', async (_name, step, record, message) => {
      const error = await rejectionOf(
        collect(step(sourceOf([...range(at).map(() => good), record]))),
      );
      expect(error.message).toMatch(message);
      expect(error.message).not.toContain('secret');
      expect(error.issues[0].path[0]).toBe(at);
    });
  });
});

test("'warn' goes to the console if there is no logger", () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  try {
    expect([...m.map(JSON.parse, { errorHandling: 'warn' })(['1', '{', '2'])]).toEqual([1, 2]);
    expect(error).toHaveBeenCalledOnce();
  } finally {
    error.mockRestore();
  }
});

test('an error that is thrown again and again is not changed', () => {
  const shared = new m.ConverterError('refused', 'VALIDATION');
  const { errors } = m.convertAll(() => {
    throw shared;
  })([1, 2]);
  expect(errors.map(pathsOf)).toEqual([[[0]], [[1]]]);
  expect(pathsOf(shared)).toEqual([[]]);
});

test('convertAll wraps the error of a plain function, and keeps it as the cause', () => {
  const { values, errors } = m.convertAll((text) => JSON.parse(text))(['1', '{']);
  expect(values).toEqual([1]);
  expect(errors[0]).toBeInstanceOf(m.ConverterError);
  expect(errors[0].issues).toMatchObject([{ path: [1], cause: expect.any(SyntaxError) }]);
});

test('convertAll leaves a lenient converter its strategy', () => {
  const { values, errors } = m.convertAll(m.createConverter()(rules, { errorHandling: 'ignore' }))([
    { ...good, price: 0 },
    null,
  ]);
  expect(values).toEqual([{ qty: 1 }]);
  expect(errors.map((error) => error.type)).toEqual(['INVALID_SOURCE']);
});

test.each(['keys', 'values', 'flip'])('%s refuses an item that is no entry', async (name) => {
  for (const item of ['ab', [1], [1, 2, 3], null]) {
    const error = await rejectionOf(collect(byName[name]()([['a', 1], item])));
    expect(error.message).toMatch(/an entry/);
    expect(pathsOf(error)).toEqual([[1]]);
  }
});

test('an error inside a generator of flatMap gains the index of its item', async () => {
  const lines = m.flatMap(function* (row) {
    yield* [line, toLine(row)];
  });
  expect(pathsOf(await rejectionOf(collect(lines([good, bad]))))).toEqual([[1, 'qty']]);
});
