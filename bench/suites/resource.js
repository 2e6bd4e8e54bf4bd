// What is derived from one definition: projections and updates.
import { createConverter, createPair, updateOf } from 'mapwright';
import { fieldsOf, projectionOf } from 'mapwright/query';
import { bothBackEnds, parsed } from '../fixtures/back-ends.js';
import {
  customerRow,
  customerRules,
  customerSchema,
  defineCustomer,
  toApiCustomer,
} from '../fixtures/customer.js';
import { loadZod } from '../fixtures/peers.js';

const listNames = () => [...fieldsOf(defineCustomer().reverse).names];
const IN_A_ROW = 'reverse, validator, forward';

const request = (index) => ({
  row: customerRow(index),
  body: parsed({ last_name: `Other${index}`, address: { city: 'Bergen' } }),
});

/** Does the three steps alone. It merges nothing, so its row has the changes already. */
async function convertInARow(isTypesOnly) {
  const { forward, reverse } = defineCustomer();
  const { validate } = customerSchema((await loadZod()).z, isTypesOnly)['~standard'];
  return {
    input: (index) => ({ ...customerRow(index), lastName: `Other${index}`, addrCity: 'Bergen' }),
    run: (row) => forward(validate(reverse(row)).value),
    output: ({ lastName, addrCity }) => ({ lastName, addrCity }),
  };
}

/** A hook may read any key, so no body takes the short cut for plain fields. */
const defineWithHook = () =>
  createPair()((kit) => [...customerRules(kit), kit.forward.pre(() => {})]);

async function updateWith(pair, isTypesOnly) {
  const update = updateOf(pair, { input: customerSchema((await loadZod()).z, isTypesOnly) });
  return ({ row, body }) => update(row, body);
}

const compareUpdate = (title, isTypesOnly) => ({
  title,
  input: request,
  contenders: {
    [IN_A_ROW]: () => convertInARow(isTypesOnly),
    updateOf: () => updateWith(defineCustomer(), isTypesOnly),
    'updateOf, with no short cut': () => updateWith(defineWithHook(), isTypesOnly),
  },
  targets: { updateOf: { against: IN_A_ROW, atMost: 2 } },
});

async function updateWithPassword() {
  const { z } = await loadZod();
  const pair = createPair()((kit) => [
    ...customerRules(kit),
    kit.forward.field('passwordHash', 'password', (password) => `#${password}`),
    kit.reverse.skip('password'),
  ]);
  const input = customerSchema(z, false).extend({ password: z.string().min(8) });
  const update = updateOf(pair, { input });
  return ({ row, body }) => update(row, body);
}

function measureHeapGrowth() {
  const names = listNames();
  const project = projectionOf(defineCustomer().reverse);
  const row = customerRow(0);
  const heapAfter = (firstList) => {
    for (let list = firstList; list < firstList + 10_000; list++) {
      project(names.filter((_name, index) => list & (1 << index))).convert(row);
    }
    for (let turn = 0; turn < 3; turn++) gc();
    return process.memoryUsage().heapUsed;
  };
  const before = heapAfter(1);
  return Math.max(0, heapAfter(10_001) - before) / 1000;
}

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'A projection of 20 fields that was made once',
    note: 'The projection also checks that the row has each key.',
    input: customerRow,
    contenders: {
      'hand-written': () => toApiCustomer,
      'the converter itself': () => defineCustomer().reverse,
      ...bothBackEnds(() => projectionOf(defineCustomer().reverse)(listNames()).convert),
    },
    targets: { Mapwright: { against: 'hand-written', atMost: 1.15 } },
  },
  {
    title: 'Making a projection of 20 fields',
    input: (index) => index,
    inputCount: Infinity,
    contenders: {
      'defining a converter': () => ({
        run: () => createConverter()(customerRules),
        output: (convert) => typeof convert,
      }),
      'a list seen before': () => {
        const project = projectionOf(defineCustomer().reverse);
        const query = listNames().join();
        return {
          input: () => query.split(','),
          run: (names) => project(names).convert,
          output: (convert) => typeof convert,
        };
      },
      'a new list': () => {
        const project = projectionOf(defineCustomer().reverse);
        const names = listNames();
        return {
          input: (index) => names.filter((_name, at) => at === 0 || ~index & (1 << (at - 1))),
          run: (list) => project(list).convert,
          output: (convert) => typeof convert,
        };
      },
    },
    targets: { 'a list seen before': { against: 'defining a converter', below: 0.1 } },
  },
  {
    title: 'Growth of the heap from a second ten thousand different lists',
    unit: 'kB',
    contenders: { projectionOf: measureHeapGrowth },
    targets: { projectionOf: { below: 1000 } },
  },
  compareUpdate(
    'An update of two of 20 fields, with a Zod schema that checks lengths and formats',
    false,
  ),
  compareUpdate('The same, with a Zod schema that checks types only', true),
  {
    title: 'An update with the first schema, and a write-only key that it requires',
    note: 'The schema first refuses the document, and is then given a stand-in.',
    input: request,
    contenders: { [IN_A_ROW]: () => convertInARow(false), updateOf: updateWithPassword },
  },
];
