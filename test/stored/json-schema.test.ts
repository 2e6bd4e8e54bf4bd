import { schema, validated } from 'mapwright';
import { fromSchemorfer, jsonSchema } from 'mapwright/stored';
import { expect, test } from 'vitest';
import { thrownBy, ticket } from './support.js';

const DRAFT_07 = 'http://json-schema.org/draft-07/schema#';
const DRAFT_2020 = 'https://json-schema.org/draft/2020-12/schema';
const issuePaths = (given, value) =>
  jsonSchema(given)
    ['~standard'].validate(value)
    .issues?.map(({ path }) => path);
const written = (given, target) => jsonSchema(given)['~standard'].jsonSchema.input({ target });

test('defaults are filled in on a copy', () => {
  const fill = schema(
    jsonSchema({ properties: { rows: { items: { properties: { tags: { default: [] } } } } } }),
  );
  class Row {}
  const input = { rows: [{}, new Row()] };
  fill(input).rows[0].tags.push('first');
  expect(fill(input)).toEqual({ rows: [{ tags: [] }, { tags: [] }] });
  expect(JSON.stringify(input)).toBe('{"rows":[{},{}]}');
});

test('every issue has its whole path', () => {
  const item = {
    required: ['id', 'constructor'],
    properties: { 0: { format: 'email' } },
    additionalProperties: false,
  };
  expect(
    issuePaths({ properties: { 'a/~': { items: item } } }, { 'a/~': [{ 0: 'no', stray: 1 }] }),
  ).toEqual([
    ['a/~', 0, 'id'],
    ['a/~', 0, 'constructor'],
    ['a/~', 0, 'stray'],
    ['a/~', 0, '0'],
  ]);
});

test.each([
  ['http://json-schema.org/draft-06/schema#', 'items'],
  [DRAFT_07, 'items'],
  ['https://json-schema.org/draft-07/schema', 'items'],
  ['https://json-schema.org/draft/2019-09/schema', 'items'],
  [DRAFT_2020, 'prefixItems'],
  [undefined, 'items'],
  [undefined, 'prefixItems'],
])('the draft %s, with a tuple in %s', ($schema, keyword) => {
  expect(
    issuePaths({ $schema, [keyword]: [{ type: 'string' }, { type: 'number' }] }, ['a', 'b']),
  ).toEqual([[1]]);
});

test('boolean schemas, and a value that refers to itself', () => {
  const cycle = [];
  cycle.push(cycle);
  expect([issuePaths(true, 1), issuePaths(false, 1), issuePaths({}, cycle)]).toEqual([
    undefined,
    [[]],
    [[]],
  ]);
});

test.each([
  [{ $schema: 'http://json-schema.org/draft-04/schema#' }, '$schema: expected one of'],
  [{ properties: { a: { type: 'text' } } }, 'properties.a.type: must be'],
  [{ $ref: '#/nowhere' }, 'cannot be used'],
  [{ $async: true }, 'async'],
  ['{}', 'expected an object'],
])('%j is refused at once', (given, words) => {
  expect(thrownBy(() => jsonSchema(given)).message).toContain(words);
});

test('it validates the output of a mapping', () => {
  const convert = validated(fromSchemorfer(ticket), {
    output: jsonSchema({ required: ['ticket'] }),
  });
  expect(convert({ ref: 1 })).toMatchObject({ ticket: 1 });
  expect(convert.safe({}).error.issues).toMatchObject([{ type: 'VALIDATION', path: ['ticket'] }]);
});

test('it offers its JSON Schema in either draft, or says why it cannot', () => {
  const old = { $schema: DRAFT_07, properties: { items: { items: [{}], additionalItems: false } } };
  const recent = {
    $schema: DRAFT_2020,
    properties: { items: { prefixItems: [{}], items: false } },
  };
  for (const given of [old, recent]) {
    expect([written(given, 'draft-07'), written(given, 'draft-2020-12')]).toEqual([old, recent]);
  }
  expect(
    written({ $schema: DRAFT_07, dependencies: { a: ['b'] } }, 'draft-2020-12').dependentRequired,
  ).toEqual({
    a: ['b'],
  });
  expect(written({ $defs: { a: {} }, $ref: '#/$defs/a' }, 'draft-07').allOf).toEqual([
    { $ref: '#/$defs/a' },
  ]);
  expect(() => written({ unevaluatedProperties: false }, 'draft-07')).toThrow(
    'unevaluatedProperties cannot be written',
  );
  expect(() => written({}, 'openapi-3.0')).toThrow('unknown JSON Schema target');
});
