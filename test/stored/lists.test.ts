import { each } from 'mapwright';
import { fromJmap, fromSchemorfer } from 'mapwright/stored';
import { expect, test } from 'vitest';

const side = (name: string) => ({ name: 'Row', fields: [{ id: 'f', name, type: 'String' }] });
const loaders = {
  jmap: (key: string) =>
    fromJmap({
      version: '1.0',
      source: side(key),
      target: side('b'),
      mappings: [{ sourceFieldId: 'f', targetFieldId: 'f' }],
    }),
  Schemorfer: (key: string) => fromSchemorfer({ $map: { b: { $from: key } } }),
};

test.each(Object.entries(loaders))('a %s mapping refuses a list of records', (_name, load) => {
  const convert = load('a');
  expect(() => convert([{ a: 'x' }])).toThrow('expected one record, but got an array');
  expect(convert.safe([])).toMatchObject({ ok: false, error: { type: 'INVALID_SOURCE' } });
  expect(each(convert)([{ a: 'x' }])).toEqual([{ b: 'x' }]);
});

test.each(Object.entries(loaders))(
  'a %s mapping that reads by position takes an array',
  (_name, load) => {
    expect(load('1')(['x', 'y'])).toEqual({ b: 'y' });
  },
);
