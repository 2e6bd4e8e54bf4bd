import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { scope, type } from 'arktype';
import {
  createConverter,
  createPair,
  each,
  enumMap,
  lazy,
  nullable,
  schema,
  sequence,
  validated,
} from 'mapwright';
import { openApiOf } from 'mapwright/http';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const user = createPair()(({ field }) => [
  field('name', 'user_name'),
  field('city', 'address.city'),
]);
const same = (value) => value;
const checkedBy = (input) => validated(same, { input });
const offering = (json) => ({
  '~standard': {
    version: 1,
    vendor: 'test',
    validate: (value) => ({ value }),
    jsonSchema: { input: () => json },
  },
});

const verdict = (document) => new Validator().validate(JSON.parse(JSON.stringify(document)));
const recordOf = (step, side = 'input') =>
  openApiOf({ step }).components.schemas[`Mapwright.step.forward.${side}`];

/** Checks values against a record's schema where it stands, so its references must resolve in the document. */
async function judgeOf(step, side = 'input') {
  const document = openApiOf({ step });
  expect(await verdict(document)).toEqual({ valid: true });
  const ajv = new Ajv2020({ strict: false, validateFormats: false }).addSchema(document, 'api');
  return ajv.compile({ $ref: `api#/components/schemas/Mapwright.step.forward.${side}` });
}

describe('the document', () => {
  test.each([{}, { apiKey: true, execute: true, basePath: '/api/' }])(
    'is valid with %j',
    async (options) => {
      expect(await verdict(openApiOf({ user, same }, options))).toEqual({ valid: true });
      expect(await verdict(openApiOf({}, options))).toEqual({ valid: true });
    },
  );

  test('control: the validator refuses a dangling reference and a missing title', async () => {
    const dangling = openApiOf({ user });
    delete dangling.components.schemas['Mapwright.Problem'];
    expect((await verdict(dangling)).valid).toBe(false);
    expect((await verdict({ ...openApiOf({ user }), info: { version: '1' } })).valid).toBe(false);
  });

  test('has every route, a reverse only for a pair, and execute only if enabled', () => {
    const { paths, info } = openApiOf(
      { user, same },
      { basePath: '/api', execute: true, title: 'Shop', version: '2' },
    );
    expect(info).toEqual({ title: 'Shop', version: '2' });
    expect(Object.keys(paths)).toEqual([
      '/api/v1/convert/user',
      '/api/v1/convert/user/reverse',
      '/api/v1/convert/same',
      '/api/v1/execute',
      '/api/v1/health',
      '/api/v1/health/ready',
      '/api/openapi.json',
      '/api/docs',
    ]);
    expect(openApiOf({ user }).paths['/v1/execute']).toBeUndefined();
  });

  test('asks for the key on conversions alone, and only if there is one', () => {
    const { paths, components } = openApiOf({ user }, { apiKey: true, execute: true });
    expect(components.securitySchemes['Mapwright.ApiKey']).toEqual({
      type: 'apiKey',
      in: 'header',
      name: 'X-API-KEY',
    });
    for (const { get, post } of Object.values(paths)) {
      expect((get ?? post).security).toEqual(post ? [{ 'Mapwright.ApiKey': [] }] : []);
      expect('401' in (get ?? post).responses).toBe(!!post);
    }
    expect(JSON.stringify(openApiOf({ user }))).not.toMatch(/X-API-KEY|401/);
  });

  test('gives odd names distinct routes, operations and components', async () => {
    const names = [
      'a b',
      'a-20-b',
      'a_b',
      'a.b',
      'a/b',
      '{id}',
      'ü',
      '__proto__',
      'health',
      'Problem',
      'a.forward',
      'a',
    ];
    const document = openApiOf(Object.fromEntries(names.map((name) => [name, user])));
    const ids = Object.values(document.paths).map(({ get, post }) => (get ?? post).operationId);
    expect(await verdict(document)).toEqual({ valid: true });
    expect(new Set(ids).size).toBe(names.length * 2 + 4);
    expect(Object.keys(document.components.schemas)).toHaveLength(names.length * 4 + 1);
    expect(document.paths).toHaveProperty(['/v1/convert/%7Bid%7D']);
  });

  test("keeps every component apart from a user's own", () => {
    const Problem = z.object({ code: z.string() }).meta({ id: 'Problem' });
    const { components } = openApiOf(
      { User: checkedBy(z.object({ a: Problem, b: Problem })) },
      { apiKey: true },
    );
    const names = Object.values(components).flatMap(Object.keys);
    expect(names).toContain('Mapwright.User.forward.input.1.Problem');
    expect(names.filter((name) => !name.startsWith('Mapwright.'))).toEqual([]);
  });

  test('refuses what is no converter, and a malformed base path', () => {
    expect(() => openApiOf({ user: 1 })).toThrow(/"user"/);
    expect(() => openApiOf(undefined)).toThrow(/an object of converters/);
    for (const basePath of ['api', '/a/{b}', '//a'])
      expect(() => openApiOf({}, { basePath })).toThrow(/basePath/);
  });
});

describe('schemas from validators', () => {
  const zodTree = z.object({
    label: z.string(),
    get children() {
      return z.array(zodTree);
    },
  });
  const arkTree = scope({ tree: { label: 'string', children: 'tree[]' } }).export().tree;
  const tree = (label) => ({
    label: 'top',
    children: [{ label: 'middle', children: [{ label, children: [] }] }],
  });

  test.each([
    ['Zod', z.object({ age: z.number().min(0) })],
    ['ArkType', type({ age: 'number >= 0' })],
  ])('come from %s, on both sides', async (_name, validator) => {
    for (const side of ['input', 'output']) {
      const accepts = await judgeOf(validated(same, { [side]: validator }), side);
      expect([{ age: 1 }, { age: -1 }, { age: '1' }, {}].map((value) => accepts(value))).toEqual([
        true,
        false,
        false,
        false,
      ]);
    }
  });

  test.each([
    ['Zod', zodTree, same],
    ['Zod, below the root', z.object({ root: zodTree }), (root) => ({ root })],
    ['ArkType', arkTree, same],
  ])('may be recursive: %s', async (_name, validator, wrap) => {
    const accepts = await judgeOf(checkedBy(validator));
    expect([accepts(wrap(tree('leaf'))), accepts(wrap(tree(1)))]).toEqual([true, false]);
  });

  test('stand at the place of a schema step, each with references of its own', async () => {
    const numbers = z.lazy(() => z.union([z.number(), z.array(numbers)]));
    const accepts = await judgeOf(
      createConverter()(({ field }) => [
        field('tree', 'data.tree', schema(zodTree)),
        field('numbers', 'lists', each(nullable(schema(numbers)))),
      ]),
    );
    expect(accepts({ data: { tree: tree('leaf') }, lists: [null, [[1]]] })).toBe(true);
    expect(accepts({ data: { tree: tree(1) }, lists: [] })).toBe(false);
    expect(accepts({ data: { tree: tree('leaf') }, lists: [[['1']]] })).toBe(false);
  });

  test('tell what a validator takes from what it gives', () => {
    const step = schema(z.object({ size: z.number().default(1) }));
    expect([recordOf(step).required, recordOf(step, 'output').required]).toEqual([
      undefined,
      ['size'],
    ]);
  });

  test('come from the ends of a sequence', () => {
    const step = sequence(schema(z.string()), (text) => text.length, schema(z.number()));
    expect([recordOf(step), recordOf(step, 'output')]).toEqual([
      { type: 'string' },
      { type: 'number' },
    ]);
  });

  test('leave a $ref that is data as it is', () => {
    const json = { properties: { $ref: { type: 'string' }, $id: {} }, default: { $ref: '#' } };
    expect(recordOf(checkedBy(offering(json)))).toEqual(json);
  });

  test.each([
    ['offers none', v.object({ user_name: v.string() })],
    ['cannot say it', z.object({ user_name: z.date() })],
    ['refers outside itself', offering({ $ref: 'other.json' })],
    ['refers to nothing', offering({ $ref: '#/$defs/lost' })],
  ])('give way to the plan if the validator %s', (_name, input) => {
    expect(recordOf(validated(user.forward, { input }))).toEqual({
      properties: recordOf(user).properties,
    });
  });
});

describe('schemas from the plan', () => {
  const number = schema(z.number());

  test('name the paths of each direction, and neither type nor require them', () => {
    const { schemas } = openApiOf({ user }).components;
    const wire = {
      type: 'object',
      properties: { user_name: {}, address: { properties: { city: {} } } },
    };
    const domain = { type: 'object', properties: { name: {}, city: {} } };
    const sides = ['forward.input', 'forward.output', 'reverse.input', 'reverse.output'];
    expect(sides.map((side) => schemas[`Mapwright.user.${side}`])).toEqual([
      wire,
      domain,
      domain,
      wire,
    ]);
    expect(recordOf(same)).toEqual({});
  });

  test('know lists and enums, and end at recursion', () => {
    const node = createConverter()(({ field }) => [
      field('state', 's', enumMap()({ A: 'on', B: 'off' })),
      field('children', 'kids', each(lazy(() => node))),
    ]);
    expect(recordOf(node, 'output').properties).toEqual({
      state: { enum: ['on', 'off'] },
      children: { type: 'array', items: {} },
    });
  });

  test.each([
    [
      'a pre hook',
      ({ field, pre }) => [
        pre((from) => void Object.assign(from, { n: +from.n })),
        field('n', 'n', number),
      ],
      { n: '1' },
    ],
    [
      'a post hook',
      ({ field, post }) => [field('n', 'n', number), post(({ n }) => ({ n: `${n}` }))],
      { n: 1 },
    ],
    [
      'a condition',
      ({ field, when }) => [when(({ on }) => on, [field('n', 'n', number)])],
      { on: false, n: 'x' },
    ],
    ['an index', ({ field }) => [field('n', 'pair.0', number)], { pair: [1, 'x'] }],
    ['a row', ({ field }) => [field('n', '0', number)], [1, 'x']],
    [
      'a coercing validator',
      ({ field }) => [field('n', 'n', number)],
      { n: '1' },
      { input: z.object({ n: z.string().transform(Number) }) },
    ],
    [
      'added results',
      ({ field, add }) => [field('n', 'n'), add(() => [{ more: 1 }])],
      { n: 1 },
      { output: z.object({ n: z.number() }) },
    ],
  ])('hold of real data despite %s', async (_name, rules, input, validators) => {
    const converter = createConverter()(rules);
    const step = validators ? validated(converter, validators) : converter;
    expect((await judgeOf(step))(input)).toBe(true);
    expect((await judgeOf(step, 'output'))(JSON.parse(JSON.stringify(step(input))))).toBe(true);
  });
});

describe('references between the parts of a schema', () => {
  const listReferences = (value) =>
    typeof value === 'string' && value.startsWith('#')
      ? [value]
      : Object.values(typeof value === 'object' ? (value ?? {}) : {}).flatMap(listReferences);

  test.each(['components/schemas', 'definitions', '$defs'])('resolve under %s', async (path) => {
    const ref = (name) => ({ $ref: `#/${path}/${name}` });
    const parts = {
      Order: {
        properties: { buyer: ref('Buyer'), next: ref('Order'), tag: ref('Buyer/properties/id') },
        discriminator: { propertyName: 'kind', mapping: { buyer: ref('Buyer').$ref } },
      },
      Buyer: { properties: { id: ref('Id') } },
      Id: { type: 'integer' },
    };
    const holder = path.split('/').reduceRight((inner, key) => ({ [key]: inner }), parts);
    const step = checkedBy(offering({ ...ref('Order'), ...holder }));
    const judge = await judgeOf(step);
    const orders = [{ next: { buyer: { id: 1 } } }, { next: { buyer: { id: 'x' } } }, { tag: 'x' }];
    expect(orders.map((order) => judge(order))).toEqual([true, false, false]);

    const document = openApiOf({ step });
    const follow = (pointer) =>
      pointer
        .split('/')
        .slice(1)
        .reduce((part, key) => part?.[key], document);
    expect(listReferences(document).filter((pointer) => !follow(pointer))).toEqual([]);
  });

  test.each(['#/components/schemas/Lost', '#/properties/lost'])('%s is left out', ($ref) => {
    expect(recordOf(checkedBy(offering({ properties: { a: { $ref } } })))).toEqual({});
  });
});
