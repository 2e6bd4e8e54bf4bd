import * as m from 'mapwright';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { pathsOf } from '../support/faults.js';

const positive = m.check((count) => count > 0, 'must be positive');
const rules = ({ copy, field }) => [
  copy('id'),
  field('qty', 'qty', positive),
  field('net', 'qty', positive),
];
const lenient = m.createConverter()(rules, { errorHandling: 'ignore' });
const row = { id: 1, qty: 0, type: 'a' };
const inField = (step) => m.createConverter()(({ field }) => [field('inner', step)]);

describe('convertAll keeps what a direct call keeps', () => {
  test.each(
    Object.entries({
      nullable: () => m.nullable(lenient),
      nullAsUndefined: () => m.nullAsUndefined(lenient),
      parent: () => inField(lenient),
      when: () => m.createConverter()(({ obj, when }) => [when(() => false, [], [obj(lenient)])]),
      lazy: () => m.lazy(() => lenient),
      union: () => m.createUnion()('type', {}, { fallback: lenient }),
      validated: () => m.validated(lenient, { input: z.looseObject({}) }),
      sequence: () => inField(m.sequence((from) => [from], m.each(lenient))),
      merge: () => inField(m.merge(lenient, () => ({}))),
    }),
  )('with a lenient converter in %s', (_name, make) => {
    const step = make();
    expect(m.convertAll(step)([row])).toEqual({ values: [step(row)], errors: [] });
  });

  test('where a lazy is not ready until the first call', () => {
    const all = m.convertAll(m.lazy(() => later));
    const later = m.optional(lenient);
    expect(all([row]).values).toEqual([{ id: 1 }]);
  });
});

test('convertAll finds every issue where nothing is lenient, though a lazy has no end', () => {
  const endless = () =>
    m.createConverter()((kit) => [
      ...rules(kit),
      kit.field('next', 'next', m.optional(m.lazy(endless))),
    ]);
  expect(pathsOf(m.convertAll(endless())([row]).errors[0])).toEqual([
    [0, 'qty'],
    [0, 'net'],
  ]);
});

test('a lazy that cannot be resolved does no harm until it is called', () => {
  const convert = m.createConverter()(({ field }) => [
    field('a', 'a', m.optional(m.lazy(() => undefined))),
  ]);
  expect(m.convertAll(convert)([{}])).toEqual({ values: [{}], errors: [] });
});

test("the rethrow of a union's branch covers the validator around it", () => {
  const outage = new Error('down');
  const branch = m.createConverter()(() => [], { rethrow: (error) => error === outage });
  const input = z.unknown().transform(() => {
    throw outage;
  });
  expect(() => m.validated(m.createUnion()('type', { a: branch }), { input }).safe(row)).toThrow(
    outage,
  );
});
