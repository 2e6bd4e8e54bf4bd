import Ajv07 from 'ajv';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { schema, validated } from 'mapwright';
import { fromSchemorfer, jsonSchema } from 'mapwright/stored';
import { describe, expect, test, vi } from 'vitest';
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

const validate = (given, value, options?) =>
  jsonSchema(given, options)['~standard'].validate(value);

describe('numbers and equality', () => {
  const big = 2n ** 53n;

  // biome-ignore format: a row for each schema: values that pass, and values that do not
  test.each([
    [{ multipleOf: 0.01 }, [19.99, -0.07, 1e21, 0, big], [19.991, 1e-7, 0.1 + 0.2]],
    [{ multipleOf: 1e-8 }, [3e-8, 1.1], [1.5e-8]],
    [{ multipleOf: 2 }, [4, 1e22, big], [3, 2.5, big + 1n]],
    [{ type: 'integer' }, [big + 1n, 10n ** 400n], [1.5]],
    [{ type: ['string', 'null'] }, ['1'], [1n]],
    [{ maximum: 100 }, [100n, -(10n ** 400n)], [101n, big]],
    [{ maximum: 2 ** 53, minimum: -(2 ** 53) }, [big, -big], [big + 1n, -big - 1n]],
    [{ exclusiveMinimum: 2 ** 53, exclusiveMaximum: 2 ** 53 + 2 }, [big + 1n], [big, big + 2n]],
    [{ format: 'int32' }, [1n], [big]],
    [{ const: 2 ** 53 }, [big, 2 ** 53], [big + 1n, `${big}`]],
    [{ enum: [null, 'a', { a: [2 ** 53], b: 0 }] }, [null, 'a', { b: -0, a: [big] }], ['null', { a: [big + 1n], b: 0 }, { valueOf: 1 }]],
    [{ uniqueItems: true }, [[big, big + 1n], [1, '1', [], {}], [new Date(0), new Date(1)]], [[1, 1n], [{ toString: 1 }, { toString: 1 }], [new Date(0), new Date(0)]]],
    [{ items: { type: 'string' }, uniqueItems: true }, [['a', 'b']], [['__proto__', '__proto__']]],
    [{ uniqueItems: false }, [[1, 1]], []],
    [{ propertyNames: { enum: ['a'] } }, [{ a: 1n }], [{ b: 1n }]],
    [{ maximum: 2 ** 53, items: { $ref: '#' }, additionalProperties: { $ref: '#' } }, [[{ a: big }]], [[{ a: big + 1n }], { a: [0, big + 1n] }]],
  ])('%j', (given, good, bad) => {
    const { validate } = jsonSchema(given)['~standard'];
    expect(good.map(validate)).toEqual(good.map((value) => ({ value })));
    expect(bad.filter((value) => !validate(value).issues)).toEqual([]);
  });

  test('the messages and their order are those of Ajv', () => {
    const given = { items: { const: 2, not: {}, maximum: 0, multipleOf: 2 }, uniqueItems: true };
    const check = new Ajv({ allErrors: true, strict: false }).compile(given);
    check([1, 1]);
    expect(validate(given, [1, 1]).issues.map(({ message }) => message)).toEqual(
      check.errors.map(({ message }) => message),
    );
  });
});

describe('defaults', () => {
  const pet = (kind, more) => ({
    properties: { kind: { const: kind }, name: { $ref: '#/$defs/name' }, ...more },
  });
  const $defs = {
    name: { type: 'string' },
    cat: pet('cat', { lives: { default: 9 } }),
    dog: pet('dog'),
  };
  const cat = { $ref: '#/$defs/cat' };
  const dog = { $ref: '#/$defs/dog' };
  const a = { default: 1 };

  // biome-ignore format: a row for each schema: a value, and its output
  test.each([
    [{ oneOf: [cat, dog] }, { kind: 'dog' }, { kind: 'dog' }],
    [{ oneOf: [cat, dog] }, { kind: 'cat' }, { kind: 'cat', lives: 9 }],
    [{ oneOf: [cat, { ...dog, maxProperties: 1 }] }, { kind: 'dog' }, { kind: 'dog' }],
    [{ anyOf: [{ allOf: [cat, false] }, true, dog] }, { kind: 'cat' }, { kind: 'cat' }],
    [{ not: cat }, { kind: 'dog' }, { kind: 'dog' }],
    [{ if: cat, else: dog }, { kind: 'dog' }, { kind: 'dog' }],
    [{ contains: cat }, [{ kind: 'dog' }, { kind: 'cat' }], [{ kind: 'dog' }, { kind: 'cat', lives: 9 }]],
    [{ anyOf: [{ properties: { a } }] }, {}, {}],
    [{ if: false, else: { properties: { a }, required: ['a'] } }, {}, { a: 1 }],
    [{ properties: { a }, required: ['a'] }, {}, { a: 1 }],
    [{ properties: { a, b: { type: 'string', default: null } } }, {}, { a: 1 }],
    [{ properties: { a, b: a }, maxProperties: 1 }, {}, { a: 1 }],
    [{ properties: { a }, dependentRequired: { a: ['b'] } }, {}, {}],
    [{ properties: { n: { default: {}, properties: { a }, required: ['a'] } } }, {}, { n: { a: 1 } }],
    [{ properties: { next: { $ref: '#', default: {} } } }, {}, { next: {} }],
    [{ properties: { constructor: a, id: {} } }, { id: 1n }, { id: 1n, constructor: 1 }],
    [{ items: [a, a, a], maxItems: 2 }, [0], [0, 1]],
  ])('%j', (given, input, value) => {
    expect(validate({ $defs, ...given }, input)).toEqual({ value });
  });

  test.each([
    [{ oneOf: [cat, { ...dog, required: ['lives'] }] }, { kind: 'dog' }],
    [{ properties: { a }, minProperties: 1 }, {}],
    [{ properties: { a: { ...a, type: 'string' } }, required: ['a'] }, {}],
    [{ properties: { a }, if: { required: ['a'] }, else: { required: ['b'] } }, {}],
  ])('none makes %j pass', (given, input) => {
    expect(validate({ $defs, ...given }, input).issues).toBeDefined();
  });

  test('the verdict is that of an Ajv without defaults, and the output passes too', () => {
    const ref = fc.constantFrom(cat, dog);
    const value = fc.constantFrom(1, 2, 'cat', 'dog');
    const leaf = fc.record(
      { default: value, const: value, maximum: fc.constant(1) },
      { requiredKeys: [] },
    );
    const keyed = (item) => fc.dictionary(fc.constantFrom('kind', 'lives', 'a'), item);
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof(
        { maxDepth: 2 },
        fc.oneof(ref, fc.record({ properties: keyed(leaf), maxProperties: fc.nat(3) })),
        ...['oneOf', 'anyOf', 'allOf'].map((key) =>
          fc.record({ [key]: fc.tuple(tie('node'), tie('node')) }),
        ),
        fc.record({ not: tie('node') }),
        fc.record({ if: tie('node'), else: tie('node') }),
      ),
    }));
    const peer = new Ajv({ strict: false });
    const inputs = fc.sample(keyed(value), { seed: 1, numRuns: 30 });
    for (const sample of fc.sample(node, { seed: 2, numRuns: 40 })) {
      const given = { $schema: DRAFT_2020, $defs, ...sample };
      const check = peer.compile(given);
      const { validate } = jsonSchema(given)['~standard'];
      for (const input of inputs) {
        const result = validate(input);
        expect(!result.issues).toBe(check(input));
        if (!result.issues) expect(check(result.value)).toBe(true);
      }
    }
  }, 60_000);
});

describe('an Ajv that is passed in', () => {
  test('is all that is needed', () => {
    const load = vi.spyOn(process, 'getBuiltinModule');
    const given = { prefixItems: [{ format: 'date' }, { multipleOf: 0.01 }] };
    expect(validate(given, ['no', 19.99], { Ajv, addFormats }).issues).toMatchObject([
      { path: [0] },
    ]);
    const old = { $schema: 'http://json-schema.org/draft-06/schema#', items: [{ default: 1 }] };
    expect(validate(old, [], { Ajv: { default: Ajv07 } })).toEqual({ value: [1] });
    expect(load).not.toHaveBeenCalled();
    load.mockRestore();
  });

  test.each([
    [{ format: 'date' }, { Ajv }, 'pass it as addFormats'],
    [{ $schema: DRAFT_2020 }, { Ajv: Ajv07 }, 'the class of ajv/dist/2020.js'],
    [{ items: { prefixItems: [{}] } }, { Ajv: Ajv07 }, 'for prefixItems'],
    [{}, { Ajv: new Ajv() }, 'must be a class of Ajv 8'],
    [{}, { Ajv, addFormats: true }, 'addFormats'],
    [{}, { ajv: Ajv }, 'no option ajv'],
  ])('must fit %j', (given, options, words) => {
    expect(thrownBy(() => jsonSchema(given, options)).message).toContain(words);
  });

  test('the index that map passes is no option', () => {
    const schemas = [true, false].map(jsonSchema);
    expect(schemas.map((each) => !each['~standard'].validate(1).issues)).toEqual([true, false]);
  });
});
