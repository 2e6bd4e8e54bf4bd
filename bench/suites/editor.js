import { openEditor } from '../harness/open-editor.js';

/** A mapping that is half written. Each row is a target key and its source path. */
const WRITTEN = [
  ['id', 'id'],
  ['currency', 'currency'],
  ['due', 'amount_due'],
  ['paid', 'amount_paid'],
  ['email', 'customer_email'],
];

const PREAMBLE = `
  import type Stripe from 'stripe';
  interface Bill {
    id: string; currency: string; due: number; paid: number; email: string | null; next: number | null;
  }`;

const writeByHand = (typed) => `${PREAMBLE}
  export const toBill = (from: Stripe.Invoice): Bill => ({
    ${WRITTEN.map(([key, path]) => `${key}: from.${path},`).join('\n')}
    next: from.${typed}‸,
  });`;

const writeConverter = (typed) => `import { createConverter } from 'mapwright/strict'; ${PREAMBLE}
  export const toBill = createConverter<Stripe.Invoice, Bill>()(({ field }) => [
    ${WRITTEN.map(([key, path]) => `field('${key}', '${path}'),`).join('\n')}
    field('next', '${typed}‸'),
  ]);`;

/** A converter offers whole paths, and a function their last keys. Both must offer the same keys. */
const listLastKeys = (offered) => offered.map((path) => path.split('.').at(-1)).sort();

const completeIn = (file) => async () => ({ run: await openEditor(file), output: listLastKeys });

const completing = (title, typed) => ({
  title,
  note: 'From a keystroke to the list of completions, in a warm language service of TypeScript 5.9.',
  input: () => 0,
  inputCount: 1,
  ringSize: 1,
  warmMs: 3000,
  contenders: {
    'by hand': completeIn(writeByHand(typed)),
    mapwright: completeIn(writeConverter(typed)),
  },
  targets: { mapwright: { against: 'by hand', atMost: 3 } },
});

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  completing('Completing a key of Stripe.Invoice', ''),
  completing('Completing a nested key of Stripe.Invoice', 'status_transitions.'),
];
