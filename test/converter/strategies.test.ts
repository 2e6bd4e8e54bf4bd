import { createConverter, each } from 'mapwright';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { fail, pathsOf, spyLogger, thrownBy } from '../support/faults.js';

const twoFaults = ({ field, copy }) => [field('a', fail), copy('id'), field('b', 'x.y')];
const define = (rules, options) => createConverter()(rules, { logger: spyLogger(), ...options });

afterEach(() => vi.restoreAllMocks());

describe('throw', () => {
  it.each([undefined, 'throw'])(
    'stops at the first issue and logs nothing (errorHandling: %s)',
    (errorHandling) => {
      const [later, logger] = [vi.fn(), spyLogger()];
      const rules = ({ field, post }) => [field('a', fail), field('b', later), post(later)];
      expect(pathsOf(thrownBy(() => define(rules, { errorHandling, logger })({})))).toEqual([
        ['a'],
      ]);
      expect(later).not.toHaveBeenCalled();
      expect(logger.error).not.toHaveBeenCalled();
    },
  );
});

describe('warn', () => {
  it('reports each issue to the logger, as a message and an error', () => {
    const logger = spyLogger();
    define(twoFaults, { errorHandling: 'warn', logger, name: 'toUser' })({ id: 1 });
    expect(logger.error.mock.calls.map(([, error]) => pathsOf(error))).toEqual([[['a']], [['b']]]);
    expect(logger.error.mock.calls[1][0]).toContain('toUser: b (from x.y): ');
  });

  it('calls the logger as a method', () => {
    const logger = spyLogger();
    define(twoFaults, { errorHandling: 'warn', logger })({});
    expect(logger.error.mock.contexts[0]).toBe(logger);
  });

  it('reports to the console when there is no logger', () => {
    const convert = createConverter()(twoFaults, { errorHandling: 'warn' });
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
    convert({});
    expect(printed).toHaveBeenCalledTimes(2);
  });
});

describe('ignore', () => {
  it('is silent', () => {
    const [printed, logger] = [vi.spyOn(console, 'error'), spyLogger()];
    createConverter()(twoFaults, { errorHandling: 'ignore' })({});
    define(twoFaults, { errorHandling: 'ignore', logger })({});
    expect([printed.mock.calls, logger.error.mock.calls, logger.warn.mock.calls]).toEqual([
      [],
      [],
      [],
    ]);
  });
});

describe.each(['warn', 'ignore'])('under %s', (errorHandling) => {
  const lenient = (rules, options) => define(rules, { errorHandling, ...options });

  it('the other fields go on, and a default fills a dropped one', () => {
    expect(lenient(twoFaults, { defaults: { b: 'none' } })({ id: 1 })).toStrictEqual({
      id: 1,
      b: 'none',
    });
  });

  it('an issue drops the whole top-level field', () => {
    const convert = lenient(({ field, copy }) => [
      field('totals.net', 'id'),
      field('totals.tax.rate', fail),
      field('totals.gross', 'id'),
      field(
        'list',
        'list',
        each((n) => n || fail()),
      ),
      copy('id'),
    ]);
    expect(convert({ id: 1, list: [1, 0, 2] })).toStrictEqual({ id: 1 });
  });

  it('an issue leaves no trace in the next call', () => {
    const convert = lenient(({ field }) => [field('a.b', 'x.y')]);
    expect([convert({}), convert({ x: { y: 1 } })]).toStrictEqual([{}, { a: { b: 1 } }]);
  });

  it('post and add still run, and see the partial target', () => {
    const convert = lenient(({ field, copy, post, add }) => [
      field('a', fail),
      copy('pin'),
      post((_from, _ctx, to) => Object.assign(to, { pin: '***' })),
      add((_from, _ctx, to) => [Object.keys(to)]),
    ]);
    expect([...convert({ pin: '1234' })]).toStrictEqual([{ pin: '***' }, ['pin']]);
  });

  it('a failing hook or obj does not stop the rest', () => {
    const logger = spyLogger();
    const after = vi.fn();
    const convert = lenient(
      ({ copy, pre, obj, post, add }) => [
        ...[pre(fail), obj(fail), post(fail), add(fail)],
        ...[copy('id'), obj(() => ({ n: 2 })), post(after), add(() => ['extra'])],
      ],
      { logger },
    );
    expect([...convert({ id: 1 })]).toStrictEqual([{ id: 1, n: 2 }, 'extra']);
    expect(after).toHaveBeenCalledTimes(1);
    expect(logger.error.mock.calls.map(([, error]) => error.type)).toEqual(
      errorHandling === 'warn' ? ['PRE_HOOK', 'OBJECT_CONVERSION', 'POST_HOOK', 'POST_HOOK'] : [],
    );
  });

  it('a source that is no object still throws', () => {
    expect(thrownBy(() => lenient(twoFaults)(null)).type).toBe('INVALID_SOURCE');
  });

  it('requiredFields still throws, for a dropped field too', () => {
    const error = thrownBy(() => lenient(twoFaults, { requiredFields: ['a'] })({}));
    expect(error.message).toContain('Missing required fields: a');
  });

  it('a nested converter keeps this strategy inside a parent that throws', () => {
    const convert = define(({ field }) => [field('user', 'user', lenient(twoFaults))]);
    expect(convert({ user: { id: 1 } })).toStrictEqual({ user: { id: 1 } });
  });

  it('what a nested converter throws is one failed field', () => {
    const logger = spyLogger();
    const convert = lenient(
      ({ field, copy }) => [field('user', 'user', define(twoFaults)), copy('id')],
      { logger },
    );
    expect(convert({ id: 1, user: { id: 2 } })).toStrictEqual({ id: 1 });
    expect(logger.error.mock.calls.map(([, error]) => pathsOf(error))).toEqual(
      errorHandling === 'warn' ? [[['user', 'a']]] : [],
    );
  });
});
