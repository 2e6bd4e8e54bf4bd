import { describe, expect, test } from 'vitest';
import {
  BUYER,
  type Case,
  CONTEXT,
  expectHelp,
  hover,
  LINE,
  listErrors,
  MODELS,
  NUMBER,
  ORDER,
  RECEIPT,
  TEXT,
  withAndWithoutContext,
} from './support/editor.js';

const CALLBACKS: Case[] = [
  ["field('label', (x, ctx) => x.‸)", ORDER],
  ["field('label', 'buyer', (x, ctx) => x.‸)", BUYER],
  ["field('label', 'buyer.name', (x, ctx) => x.‸)", TEXT],
  ["field('labels', 'lines', each((x, ctx) => x.‸))", LINE],
  ["field('shelf', 'stock', record((x, ctx) => x.‸))", LINE],
  ["field('note', 'gift', optional((x, ctx) => x.‸))", BUYER],
  ["field('note', 'payer', nullAsUndefined((x, ctx) => x.‸))", BUYER],
  ["field('count', 'id', check((x, ctx) => x.‸, 'is wrong'))", NUMBER],
  ['obj((x, ctx) => ({ label: x.‸ }))', ORDER],
  ['pre((x, ctx) => x.‸)', ORDER],
  ['post((x, ctx) => x.‸)', ORDER],
  ['add((x, ctx) => [x.‸])', ORDER],
  ['when((x, ctx) => x.‸, [])', ORDER],
];

const RULES: Case[] = [
  ...CALLBACKS.flatMap(withAndWithoutContext),
  [
    "field('count', 'id'), field('label', (x) => { return x.‸ }), field('note', (y) => y.buyer.name)",
    ORDER,
  ],
  ["field('label', 'buyer', withContext(() => '', (x) => x.‸))", CONTEXT],
  ["field('label', ['id', 'buyer'], (id, x) => x.‸)", BUYER],
  ["field('label', ['buyer', 'id'], (x) => x.‸)", BUYER],
  ["field('labels', (from) => from.lines.map((x) => x.‸))", LINE],
  ["field('labels', 'lines', optional(each((x) => x.‸)))", LINE],
  ["field('labels', 'lines', each((line, ctx, x) => x.‸))", NUMBER],
  ["field('shelf', 'stock', record((line, ctx, x) => x.‸))", TEXT],
  ["field('note', 'payer', nullable((x) => x.‸))", BUYER],
  ["field('label', 'buyer', lazy(() => (x) => x.‸))", BUYER],
  ["field('label', 'buyer', sequence((x) => x.‸))", BUYER],
  ["field('label', 'buyer', sequence((buyer) => buyer.name, (x) => x.‸))", TEXT],
  ["field('labels', 'lines', sequence(map((x) => x.‸), toArray()))", LINE],
  ['obj((from, ctx, x) => ({ label: x.‸ }))', RECEIPT],
  ['post((from, ctx, x) => x.‸)', RECEIPT],
  ['add((from, ctx, x) => [x.‸])', RECEIPT],
  ["when((from) => from.id > 0, [field('label', (x) => x.‸)])", ORDER],
  ["when((from) => from.id > 0, [], [field('label', 'buyer', (x) => x.‸)])", BUYER],
  ["when((from) => from.id > 0, (kit) => [kit.field('label', (x) => x.‸)])", ORDER],
  ["when((from) => from.id > 0, [], (kit) => [kit.field('label', 'buyer', (x) => x.‸)])", BUYER],
  ['when((from) => from.id > 0, (kit) => [kit.pre((from, x) => x.‸)])', CONTEXT],
  [
    "when((from): from is Order & { gift: Buyer } => !!from.gift, (kit) => [kit.field('label', 'gift', (x) => x.‸)])",
    BUYER,
  ],
];

const COPIES: Case[] = [
  ...withAndWithoutContext(["copy('buyer', (x, ctx) => x.‸)", BUYER]),
  ["copy('lines', each((x) => x.‸))", LINE],
  ["copy(['gift', 'payer'], nullAsUndefined((x) => x.‸))", BUYER],
  ["copy('id', check((x) => x.‸, 'is wrong'))", NUMBER],
];

const ASYNC_RULES: Case[] = [
  ["field('label', async (x) => x.‸)", ORDER],
  ["field('label', 'buyer', async (x) => x.‸)", BUYER],
  ["field('labels', 'lines', each(async (x) => x.‸, { concurrency: 2 }))", LINE],
  ["field('count', 'id', check(async (x) => x.‸, 'is wrong'))", NUMBER],
];

const OPTIONS: Case[] = [
  ...withAndWithoutContext(['into: (x, ctx) => x.‸', ORDER]),
  ['mergeStrategy: (x) => x.‸', RECEIPT],
  ['mergeStrategy: (target, x) => ({ ...target, label: x.‸ })', RECEIPT],
  ['rethrow: (x) => x instanceof Error && x.‸', ['cause', 'message', 'name', 'stack']],
];

const PAIR_RULES: Case[] = [
  ["forward.field('label', (x) => x.‸)", ORDER],
  ["forward.field('label', 'buyer', (x) => x.‸)", BUYER],
  ["forward.field('label', (from, x) => x.‸)", CONTEXT],
  ["forward.field('labels', 'lines', each((x) => x.‸))", LINE],
  ["reverse.field('id', (x) => x.‸)", RECEIPT],
  ["reverse.field('id', 'label', (x) => x.‸)", TEXT],
  ['reverse.post((from, ctx, x) => x.‸)', ORDER],
  ["reverse.when((from) => from.count > 0, (kit) => [kit.field('id', (x) => x.‸)])", RECEIPT],
  ["field('count', 'id', check((x) => x.‸, 'is wrong'))", NUMBER],
  ["field('label', 'buyer', codec((x) => x.‸, (name) => ({ name, email: '' })))", BUYER],
  ["field('label', 'buyer', codec((buyer) => buyer.name, (x) => x.‸))", TEXT],
  ["field('labels', 'lines', each(codec((x) => x.‸, (sku) => ({ sku, price: 0 }))))", LINE],
];

const PAIR_OPTIONS: Case[] = [
  ['forward: { into: (x) => x.‸ }', ORDER],
  ['reverse: { into: (x) => x.‸ }', RECEIPT],
  ['reverse: { mergeStrategy: (x) => x.‸ }', ORDER],
];

const CARD = ['digits', 'kind'];
const BANK = ['iban', 'kind'];
const UNIONS: Case[] = [
  ...withAndWithoutContext(['{ card: (x, ctx) => x.‸, bank: (bank) => bank.iban }', CARD]),
  ['{ card: (x) => x.‸ }', CARD],
  ['{ card: (x) => x.‸ }, { fallback: (bank) => bank.iban }', CARD],
  ['{ card: (card) => card.digits }, { fallback: (x) => x.‸ }', BANK],
];

const FINISHED = [
  ["createConverter<Line, Item>()(({ field }) => [field('code', 'sku')])", 'Converter<Line, Item'],
  [
    "createConverter<Line, Item>()(({ field }) => [field('code', (line) => line.sku)])",
    'Converter<Line, Item',
  ],
  [
    "createConverter<Line, Item>()(({ field }) => [field('code', 'price', (price) => price.toFixed())])",
    'Converter<Line, Item',
  ],
  [
    "createConverter<Line, Item>()(({ obj }) => [obj((line) => ({ code: line.sku }))], { name: 'item' })",
    'Converter<Line, Item',
  ],
  [
    "createConverter<Line, Item, Context>()(({ field }) => [field('code', (line, ctx) => ctx.locale)])",
    'Converter<Line, Item, Context',
  ],
  [
    "createConverter<Order, Item>()(({ field }) => [field('code', 'buyer', (buyer) => buyer.name)])",
    'Converter<Order, Item',
  ],
  ["createConverter<Line, Item>()(() => [], { defaults: { code: '' } })", 'Converter<Line, Item'],
  [
    "createAsyncConverter<Line, Item>()(({ field }) => [field('code', async (line) => line.sku)])",
    'AsyncConverter<Line, Item',
  ],
  [
    "createPair<Line, Item>()(({ field, reverse }) => [field('code', 'sku'), reverse.field('price', () => 0)])",
    'Pair<Line, Item',
  ],
  [
    "createPair<{ sku: string }, Item>()(({ field }) => [field('code', 'sku')])",
    'Pair<{ sku: string; }, Item',
  ],
  [
    "createAsyncPair<Line, Item>()(({ field, reverse }) => [field('code', 'sku'), reverse.field('price', async () => 0)])",
    'AsyncPair<Line, Item',
  ],
  [
    "createUnion<Payment, string>()('kind', { card: (card) => card.digits, bank: (bank) => bank.iban })",
    'Converter<Payment, string',
  ],
  [
    "createConverter<Line>()(({ copy, field }) => [copy('sku'), field('net.price', 'price')])",
    'Converter<Line, { sku: string; net: { price: number; }; }',
  ],
  ['codec((text: string) => text.length, (length) => length.toFixed())', 'Pair<string, number'],
] as const;

describe.each(['mapwright', 'mapwright/strict'])('%s', (entry) => {
  const file = (code: string) => `
    import {
      check, codec, createAsyncConverter, createAsyncPair, createConverter, createPair, createUnion, each,
      type Kit, lazy, map, nullable, nullAsUndefined, optional, record, sequence, toArray, type Inferred, withContext,
    } from '${entry}';
    ${MODELS}
    interface Item { code: string }
    type Payment = { kind: 'card'; digits: string } | { kind: 'bank'; iban: string };
    ${code}`;
  const kit = '{ field, obj, pre, post, add, when }';

  test.each(RULES)('helps in the rule %s', (rule, members) => {
    expectHelp(file(`createConverter<Order, Receipt, Context>()((${kit}) => [${rule}]);`), members);
  });

  test.each(COPIES)('helps in the step of %s', (rule, members) => {
    for (const target of ['Order', 'Inferred']) {
      expectHelp(
        file(`createConverter<Order, ${target}, Context>()(({ copy }) => [${rule}]);`),
        members,
      );
    }
  });

  test.each(CALLBACKS)('helps in the rule %s for an inferred target', (rule, members) => {
    expectHelp(
      file(`createConverter<Order, Inferred, Context>()((${kit}) => [${rule}]);`),
      members,
    );
  });

  test.each(ASYNC_RULES)('helps in the async rule %s', (rule, members) => {
    expectHelp(file(`createAsyncConverter<Order, Receipt>()((${kit}) => [${rule}]);`), members);
  });

  test.each(CALLBACKS.slice(0, 2))('helps in the shared rule %s', (rule, members) => {
    expectHelp(
      file(`const shared = (${kit}: Kit<Order, Receipt>) => [${rule}] as const;`),
      members,
    );
  });

  test.each(OPTIONS)('helps in the option %s', (option, members) => {
    const rules = "({ field }) => [field('count', 'id')]";
    expectHelp(
      file(`createConverter<Order, Receipt, Context>()(${rules}, { ${option} });`),
      members,
    );
  });

  test.each(PAIR_RULES)('helps in the pair rule %s', (rule, members) => {
    const rules = `({ field, forward, reverse }) => [${rule}]`;
    expectHelp(file(`createPair<Order, Receipt, Context>()(${rules});`), members);
  });

  test.each(PAIR_OPTIONS)('helps in the pair option %s', (option, members) => {
    const rules = "({ field }) => [field('count', 'id')]";
    expectHelp(file(`createPair<Order, Receipt>()(${rules}, { ${option} });`), members);
  });

  test.each(UNIONS)('helps in the union %s', (branches, members) => {
    expectHelp(file(`createUnion<Payment, string, Context>()('kind', ${branches});`), members);
  });

  test.each(FINISHED)('shows a short type for %s', (definition, start) => {
    const shown = hover(file(`const finished‸ = ${definition};`));
    expect(listErrors()).toEqual([]);
    expect(shown.slice(0, start.length), shown).toBe(start);
    expect(shown).not.toMatch(/Made<|Rule</);
    expect(shown.length, shown).toBeLessThan(160);
  });
});
