import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { installedPackage } from './support/installed-package.js';
import { entries, root } from './support/manifest.js';
import { attempt, run } from './support/run.js';
import { scratchFolder } from './support/scratch-folder.js';

// Its converters are exported, so the compiler must also be able to name their types in the consumer's declarations.
const consumer = `
  import { createAsyncConverter, createConverter, each, withDefault } from 'mapwright';

  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  export interface ApiLine { sku: string; unit_price: number }
  export interface Line { sku: string; unitPrice: number }
  export interface ApiOrder { id: number; plan?: string; shipping?: { city: string }; line_items: ApiLine[] }
  export interface Order { id: number; plan: string; city?: string; lines: Line[]; tenant: string }
  declare const apiOrder: ApiOrder;

  export const toLine = createConverter<ApiLine, Line>()(({ copy }) => [copy('sku'), copy.snake('unitPrice')]);
  export const toOrder = createConverter<ApiOrder, Order, { tenant: string }>()(({ copy, field, add }) => [
    copy('id'),
    field('plan', 'plan', withDefault('free')),
    field('city', 'shipping?.city'),
    field('lines', 'line_items', each(toLine)),
    field('tenant', (_from, ctx) => ctx.tenant),
    add((from) => [{ orderId: from.id }]),
  ]);
  export const toTotal = createAsyncConverter<ApiLine, { total: number }>()(({ field }) => [
    field('total', async (from) => from.unit_price),
  ]);

  export const lines = apiOrder.line_items.map(toLine);
  export const order = toOrder(apiOrder, { tenant: 'acme' });
  export const outcome = toLine.safe({ sku: 'A1', unit_price: 2 });
  export const total = toTotal({ sku: 'A1', unit_price: 2 });
  export const exact: [
    Same<typeof lines, Line[]>,
    Same<typeof order.primary, Order>,
    Same<(typeof order.additional)[number]['orderId'], number>,
    Same<typeof total, Promise<{ total: number }>>,
  ] = [true, true, true, true];
`;

// A transformer that stands alone is generic, so its type is still undecided where it is exported.
const transformers = `
  import * as m from 'mapwright';

  export const byKey = [m.get('a.b'), m.pick('a'), m.omit('a'), m.rename({ a: 'b' })] as const;
  export const ofInstances = [m.properties(), m.getters()] as const;
  export const byCallback = [
    m.filterKeys((key) => key !== 'a'),
    m.filterValues((value) => value !== null),
    m.mapKeys((key) => key.trim()),
    m.mapValues((value) => String(value)),
    m.mapFields((value, _ctx, key) => [[key, value]] as const),
  ] as const;
  export const toCamel = m.changeKeys('camel');
  export const toMillis = m.replaceValues((value): value is Date => value instanceof Date, (date) => date.getTime());
  export const camelOf = <Row extends object>(row: Row) => toCamel(row);
  export const millisOf = <Row extends object>(row: Row) => toMillis(row);
  export const at: number = millisOf({ at: new Date() }).at;
  export const id: number = camelOf({ user_id: 7 }).userId;
`;

const job = `
  import { chunk, count, forEach, groupBy, map, mapAsync, maxBy, paginate, sequence, sum, summarize } from 'mapwright/strict';

  type Row = { id: number; net: number };
  export const pages = paginate(async (after) => ({ after, rows: [] as Row[] }), { next: (page) => page.after });
  export const read = map((row: Row) => row, { onError: (_error, ctx: { bad: Row[] }, { item }) => ctx.bad.push(item) });
  export const lookUp = mapAsync(async (row: Row) => row, { onError() {} });
  export const batches = chunk(5, { maxWait: 5, maxWeight: 9, weigh: (row: Row) => row.net });
  export const save = forEach((row: Row) => row);
  export const totals = sequence(read, summarize({ saved: save, n: count(), most: maxBy('net') }));
  export const nets = groupBy((row: Row) => row.id, sum('net'));
`;

const resource = `
  import { fieldsOf, projectionOf } from 'mapwright/query';
  import { createAsyncPair, createPair, each, type StandardSchema, updateOf } from 'mapwright/strict';

  export interface Line { sku: string; qty: number }
  export interface Api { town: string; lines: Line[] }
  export interface Row { city: string; lines: Line[] }
  declare const input: StandardSchema<Api, Api>;

  const line = createPair<Line, Line>()(({ copy }) => [copy('sku', 'qty')]);
  const pair = createPair<Api, Row>()(({ copy, field }) => [field('city', 'town'), copy('lines', each(line))]);
  export const update = updateOf(pair, { input, except: ['city'], match: { lines: 'sku' } });
  export const unchecked = updateOf(pair);
  export const later = updateOf(createAsyncPair<Api, Row>()(({ include }) => [include(pair)]));
  export const { safe } = update;
  export const fields = fieldsOf(pair.reverse);
  export const project = projectionOf(pair.reverse, { sparse: true });
  export const { select, convert } = projectionOf(pair.reverse)(['lines.qty']);
  export const chosen = project(fields.names);
  export const exact: { lines: { qty: number }[] } = convert({ lines: [{ qty: 1 }] });
`;

const forgetful = `
  import { createConverter } from 'mapwright';
  interface User { id: number; nickname: string }
  export const toUser = createConverter<User, User>()(({ copy }) => [copy('id')]);
`;

const bothFormats = (source: string) => ({ 'imports.mts': source, 'requires.cts': source });
const optionalEntries = entries.filter(({ isRoot }) => !isRoot);

describe.each([
  ['5.4', 'typescript-5.4'],
  ['5.9', 'typescript'],
  ['7', 'typescript-7'],
])('TypeScript %s', (version, dependency) => {
  const tsc = join(root, 'node_modules', dependency, 'bin', 'tsc');

  function compile(project: string, files: Record<string, string>, types: string[] = []) {
    const compilerOptions = {
      strict: true,
      target: 'ES2022',
      lib: ['ES2022'],
      module: 'NodeNext',
      types,
      skipLibCheck: false,
      skipDefaultLibCheck: true,
      declaration: true,
      outDir: 'out',
    };
    const config = JSON.stringify({ compilerOptions, files: Object.keys(files) });
    const folder = scratchFolder(project, { ...files, 'tsconfig.json': config });
    return attempt(process.execPath, [tsc, '--pretty', 'false'], folder);
  }

  test('is the compiler under test', async () => {
    expect((await run(process.execPath, [tsc, '--version'], root)).stdout).toContain(
      `Version ${version}.`,
    );
  });

  test('compiles a consumer of the root entry, without the types of Node or the DOM', async () => {
    const { bare } = await installedPackage();
    expect(await compile(bare, bothFormats(consumer))).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });

  test('writes declarations for exported object transformers', async () => {
    const { bare } = await installedPackage();
    expect(await compile(bare, bothFormats(transformers))).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });

  test('writes declarations for exported updates, projections and jobs', async () => {
    const { bare } = await installedPackage();
    expect(
      await compile(bare, { ...bothFormats(resource), 'job.mts': job, 'job.cts': job }),
    ).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });

  test('names a forgotten field', async () => {
    const { stdout } = await compile((await installedPackage()).bare, {
      'forgetful.mts': forgetful,
    });
    expect(stdout).toMatch(/^forgetful\.mts\(4,.*no rule sets the target field 'nickname'/);
  });

  if (optionalEntries.length > 0) {
    test('compiles the declarations of every other entry', async () => {
      const source = optionalEntries
        .map(({ name }, index) => `export * as entry${index} from '${name}';`)
        .join('\n');
      const { equipped } = await installedPackage();
      expect(await compile(equipped, bothFormats(source), ['node'])).toEqual({
        status: 0,
        stdout: '',
        stderr: '',
      });
    });
  }
});

// All three compilers offer a `tsc` command. `npm rebuild typescript` gives it back to the right one.
test("the project's own tsc is 5.9", async () => {
  const { stdout } = await run(join(root, 'node_modules', '.bin', 'tsc'), ['--version'], root);
  expect(stdout).toContain('Version 5.9.');
});
