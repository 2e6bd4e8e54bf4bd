import { describe, expect, test } from 'vitest';
import {
  BUYER,
  type Case,
  CONTEXT,
  complete,
  expectHelp,
  LINE,
  MODELS,
  NUMBER,
  ORDER,
  RECEIPT,
  TEXT,
  withAndWithoutContext,
} from './support/editor.js';

const ITEM_STEPS = [
  'chunkUntil',
  'convertAll',
  'distinct',
  'dropWhile',
  'every',
  'filter',
  'find',
  'flatMap',
  'groupBy',
  'keyBy',
  'map',
  'mapAsync',
  'maxBy',
  'minBy',
  'partition',
  'some',
  'sortBy',
  'sum',
  'average',
  'takeWhile',
  'tap',
];

const file = (code: string) => `
  import {
    ${ITEM_STEPS}, check, codec, each, filterKeys, filterValues, mapFields, mapKeys, mapValues, merge, optional,
    pipe, record, reduce, replaceValues, sequence, take, toArray, toTransformStream,
  } from 'mapwright';
  ${MODELS}
  declare const stream: AsyncIterable<Line>;
  declare function isLine(value: unknown): value is Line;
  ${code}`;

describe.each(ITEM_STEPS)('%s', (step) => {
  test.each([
    `pipe(lines, ${step}((x) => x.‸))`,
    `pipe(stream, take(1), ${step}((x, ctx, index) => x.‸))`,
    `sequence((from: Order) => from.lines, ${step}((x) => x.‸))`,
  ])('helps in %s', (code) => expectHelp(file(code), LINE));
});

test.each<Case>([
  ['pipe(order, (x) => x.‸)', ORDER],
  ['pipe(order, (from) => from.buyer, (x, ctx) => x.‸, (last) => last)', BUYER],
  ['pipe(order, async (from) => from.buyer, (x) => x.‸)', BUYER],
  ['pipe(lines, filter((x) => x.‸), map((line) => line.sku), toArray())', LINE],
  ['pipe(lines, map((line) => line.sku), filter((x) => x.‸), toArray())', TEXT],
  ['pipe(lines, map((line, ctx, x) => x.‸))', NUMBER],
  ['pipe(lines, sequence(take(1), map((x) => x.‸)))', LINE],
  ['pipe([order], map(sequence((from) => from.buyer, (x) => x.‸)))', BUYER],
  ['pipe(lines, reduce((total, x) => total + x.‸, 0))', LINE],
  ['pipe(lines, reduce((x) => x.‸, order.buyer))', BUYER],
  ['sequence((from: Order) => from.buyer, (x) => x.‸)', BUYER],
  ['sequence((from: Order) => from.buyer, (x, ctx: Context) => x.‸, (last) => last)', BUYER],
  ['const run: (from: Order) => unknown = sequence((x) => x.‸)', ORDER],
  ['pipe(order, merge((x) => ({ id: x.‸ }), (from) => from.buyer))', ORDER],
  ['pipe(order, merge((from) => from.buyer, (x, ctx) => ({ id: x.‸ })))', ORDER],
  ['pipe(lines, each((x) => x.‸))', LINE],
  ['pipe(order.stock, record((x) => x.‸))', LINE],
  ['pipe(order.gift, optional((x) => x.‸))', BUYER],
  ["pipe(order, check((x) => x.‸, 'is wrong'))", ORDER],
  ['pipe(order.stock, mapValues((x) => x.‸))', LINE],
  ['pipe(order.stock, mapValues((line, ctx, x) => x.‸))', TEXT],
  ['pipe(order.stock, filterValues((x) => x.‸))', LINE],
  ['pipe(order.stock, filterValues((x, ctx, key) => x.‸))', LINE],
  ['pipe(order.stock, mapKeys((x) => x.‸))', TEXT],
  ['pipe(order.stock, mapKeys((x, ctx) => x.‸))', TEXT],
  ['pipe(order.stock, filterKeys((x) => x.‸))', TEXT],
  ['pipe(order.stock, filterKeys((x, ctx) => x.‸))', TEXT],
  ['pipe(order.stock, mapFields((x) => x.‸))', LINE],
  ['pipe(order.stock, mapFields((x, ctx, key) => [[key, x.‸]]))', LINE],
  ['pipe(order, replaceValues(isLine, (x) => x.‸))', LINE],
  ['replaceValues(isLine, (x, ctx, key) => x.‸)', LINE],
  ['mapKeys((x) => x.‸)', TEXT],
  ['filterKeys((x) => x.‸)', TEXT],
  ['toTransformStream((input: AsyncIterable<Line>) => pipe(input, map((x) => x.‸)))', LINE],
  ...withAndWithoutContext([
    'codec<Line, string, Context>((x, ctx) => x.‸, (sku) => lines[0])',
    LINE,
  ]),
  ...withAndWithoutContext([
    'codec<string, Line, Context>((sku) => lines[0], (x, ctx) => x.‸)',
    LINE,
  ]),
  ['codec((from: Order) => from.buyer, (x) => x.‸)', BUYER],
  ['codec<Order, Buyer>(async (from) => from.buyer, async (x) => x.‸)', BUYER],
])('helps in %s', (code, members) => expectHelp(file(code), members));

describe('the other entries', () => {
  const IMPORTS = {
    codecs: "import { mapOf, nullAsUndefined, setOf } from 'mapwright/codecs';",
    fp: "import { fromEither, option } from 'mapwright/fp-ts';",
    http: "import { createHandler } from 'mapwright/http'; declare global { interface Request { url: string } }",
    io: "import { toIoTs } from 'mapwright/io-ts'; import * as t from 'io-ts';",
    stored: "import { fromJmap, fromSchemorfer } from 'mapwright/stored';",
    time: "import { startOf } from 'mapwright/time';",
    values: "import { asList, round } from 'mapwright/values';",
  };
  const pair = 'codec((from: Order) => from.buyer, (x) => { x.‸; return order; })';
  const served = 'converters: { greet: (name: string, ctx: Context) => name }';

  test.each<[keyof typeof IMPORTS, ...Case]>([
    ['codecs', 'pipe(order.payer, nullAsUndefined((x) => x.‸))', BUYER],
    ['codecs', `mapOf(${pair})`, BUYER],
    ['codecs', `setOf(${pair})`, BUYER],
    ['fp', `option(${pair})`, BUYER],
    ['fp', 'pipe(order, fromEither((x) => x.‸))', ORDER],
    ['fp', 'fromEither<Order, string, Context>((from, x) => x.‸)', CONTEXT],
    ['http', `createHandler({ ${served}, context: (x) => ({ locale: x.‸ }) })`, ['url']],
    [
      'io',
      'toIoTs(codec((text: string) => text.length, (x) => x.‸), { input: t.string, output: t.number })',
      NUMBER,
    ],
    ['stored', "fromJmap({}, { functions: { shout: (x) => typeof x === 'string' && x.‸ } })", TEXT],
    [
      'stored',
      "fromSchemorfer({}, { functions: { shout: (x) => typeof x === 'string' && x.‸ } })",
      TEXT,
    ],
    ['time', "pipe(new Date(), startOf('day'), (day) => day.getTime(), (x) => x.‸)", NUMBER],
    ['values', 'pipe(order.buyer, asList, map((x) => x.‸))', BUYER],
    ['values', 'pipe(1.5, round(), (x) => x.‸)', NUMBER],
  ])('%s helps in %s', (entry, code, members) =>
    expectHelp(file(`${IMPORTS[entry]} ${code}`), members),
  );
});

describe('the statement form', () => {
  const file = (code: string) =>
    `import { createConverter, objToConverter } from 'mapwright'; ${MODELS} ${code}`;
  const define = (body: string, options = '{}') =>
    `createConverter<Order, Receipt, Context>((field, obj, pre, post) => { ${body} }, ${options})`;

  test.each<Case>([
    ...withAndWithoutContext([define("field('label', (x, ctx) => x.‸)"), ORDER]),
    [define('obj((x) => ({ label: x.‸ }))'), ORDER],
    [define('obj(() => ({ label: (x) => x.‸ }), true)'), ORDER],
    [define('pre((x) => x.‸)'), CONTEXT],
    [define('post((ctx, from, x) => x.‸)'), RECEIPT],
    [define('', '{ mergeStrategy: (x) => x.‸ }'), RECEIPT],
    ['objToConverter<Order, Receipt>({ label: (x) => x.‸ })', ORDER],
  ])('helps in %s', (code, members) => expectHelp(file(code), members));
});

const completePath = (code: string) =>
  complete(file(`import { get, omit, pick } from 'mapwright'; ${code}`));

test.each(['get', 'pick', 'omit'])('completes the key of %s', (name) => {
  expect(completePath(`pipe(order, ${name}('‸'))`)).toEqual(ORDER);
});
