// What bad data costs. Each library reports the same issues, with the same paths and messages.
import { check, createConverter, each } from 'mapwright';
import { bothBackEnds, parsed } from '../fixtures/back-ends.js';
import { loadZod } from '../fixtures/peers.js';

const ISSUES = 100_000;
const MESSAGE = 'must be positive';
const isPositive = (count) => count > 0;

const note = 'Zod builds its error when it is first read, so each contender reads the issues.';
const targets = { Mapwright: { against: 'Zod', atMost: 1 } };

const valueOrIssues = {
  mapwright: (result) => (result.ok ? result.value : result.error.issues),
  zod: (result) => (result.success ? result.data : result.error.issues),
};

/** Keeps what both libraries say of an issue. Mapwright's `sourcePath` is Zod's `path`. */
function comparable(result) {
  if (!Array.isArray(result)) return result;
  return result.map(
    ({ sourcePath, path, message }) => `${(sourcePath ?? path).join('.')} ${message}`,
  );
}

function withMapwright(rules) {
  const { safe } = createConverter()(rules);
  return { run: (input) => valueOrIssues.mapwright(safe(input)), output: comparable };
}

async function withZod(defineSchema) {
  const schema = defineSchema((await loadZod()).z);
  return { run: (input) => valueOrIssues.zod(schema.safeParse(input)), output: comparable };
}

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: '.safe where one record in five fails',
    note,
    input: (index) => parsed({ line_id: index, sku: `sku${index}`, qty: index % 5 }),
    contenders: {
      Zod: () =>
        withZod((z) =>
          z
            .object({ line_id: z.number(), sku: z.string(), qty: z.number().positive(MESSAGE) })
            .transform((from) => ({ id: from.line_id, sku: from.sku, quantity: from.qty })),
        ),
      ...bothBackEnds(() =>
        withMapwright(({ copy, field }) => [
          field('id', 'line_id'),
          copy('sku'),
          field('quantity', 'qty', check(isPositive, MESSAGE)),
        ]),
      ),
    },
    targets,
  },
  {
    title: '.safe collecting 100,000 issues, for each issue',
    note,
    input: () => parsed({ quantities: Array.from({ length: ISSUES }, (_, index) => -index) }),
    inputCount: 1,
    itemsPerCall: ISSUES,
    ringSize: 1,
    contenders: {
      Zod: () => withZod((z) => z.object({ quantities: z.array(z.number().positive(MESSAGE)) })),
      ...bothBackEnds(() =>
        withMapwright(({ field }) => [
          field('quantities', 'quantities', each(check(isPositive, MESSAGE))),
        ]),
      ),
    },
    targets,
  },
];
