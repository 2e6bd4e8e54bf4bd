import { afterAll, beforeAll, expect, test } from 'vitest';
import { loadDeliveries } from '../../examples/github-webhooks/load-deliveries.js';
import { deriveViews, holdsChoice, printViews, toView } from './support/derive-views.js';
import { compilerOptions, compilers, fillProject } from './support/fill-project.js';

/** The type of each webhook whose payloads are converted. */
const events = {
  push: 'PushEvent',
  create: 'CreateEvent',
  delete: 'DeleteEvent',
  fork: 'ForkEvent',
  gollum: 'GollumEvent',
  page_build: 'PageBuildEvent',
  public: 'PublicEvent',
  status: 'StatusEvent',
  team_add: 'TeamAddEvent',
  watch: 'WatchStartedEvent',
  commit_comment: 'CommitCommentCreatedEvent',
  deployment_status: 'DeploymentStatusCreatedEvent',
};

const apis = {
  stripe: {
    imports: "import type Stripe from 'stripe';",
    types: 'Customer Charge Invoice Subscription Product Price Refund Payout Coupon Dispute'
      .split(' ')
      .map((name) => `Stripe.${name}`),
  },
  octokit: {
    imports: "import type * as Octokit from '@octokit/webhooks-types';",
    types: Object.values(events).map((name) => `Octokit.${name}`),
  },
  fhir: {
    imports: '/// <reference types="fhir" />',
    types:
      'Patient Observation Encounter Condition Procedure Practitioner Organization Immunization Medication Location'
        .split(' ')
        .map((name) => `fhir.${name}`),
  },
};

const nameOf = (type: string) => type.split('.')[1];

let project: Awaited<ReturnType<typeof fillProject>>;
const derived: Record<string, ReturnType<typeof deriveViews>> = {};
let log: { level: string; message: string; file: string; filled: number; left: number }[];

beforeAll(async () => {
  project = await fillProject(compilers['7'], {}, [
    'stripe',
    '@octokit/webhooks-types',
    '@types/fhir',
  ]);
  for (const [api, { imports, types }] of Object.entries(apis)) {
    const aliases = types.map((type) => `export type ${nameOf(type)} = ${type};`);
    project.write(`${api}-roots.ts`, [imports, ...aliases].join('\n'));
    derived[api] = deriveViews(project.path(`${api}-roots.ts`), compilerOptions);
    project.write(`${api}-views.ts`, `${imports}\n${printViews(derived[api].views)}`);
    const definitions = types.map(
      (type) =>
        `export const to${nameOf(type)} = createConverter<${type}, Views.${nameOf(type)}View>()(() => []);`,
    );
    const header = [
      imports,
      "import { createConverter } from 'mapwright/strict';",
      `import type * as Views from './${api}-views.js';`,
    ];
    project.write(`${api}.ts`, `${header.join('\n')}\n\n${definitions.join('\n\n')}\n`);
  }
  const { stderr } = await project.fill('.', '--write', '--log-format', 'json');
  log = stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
});
afterAll(() => project.remove());

test('over 95% of the fields of 32 types are filled, and only unions of objects are left', async ({
  annotate,
}) => {
  expect(Object.values(derived).flatMap(({ roots }) => roots)).toHaveLength(32);
  const { filled, left } = log.at(-1);
  await annotate(`filled ${filled} fields and left ${left}`);
  expect(
    log
      .slice(0, -1)
      .map(({ message }) => message)
      .filter((message) => !message.includes('a union that holds an object')),
  ).toEqual([]);
  expect(filled / (filled + left)).toBeGreaterThan(0.95);
});

test('a second run changes nothing', async () => {
  expect((await project.fill('.')).stdout).toBe('');
});

test('once the views lose those fields, all that was filled compiles under strict', async () => {
  for (const [api, { views }] of Object.entries(derived)) {
    const text = printViews(views, (field) => !holdsChoice(field));
    project.write(`${api}-views.ts`, `${apis[api].imports}\n${text}`);
  }
  expect(await project.tsc()).toMatchObject({ status: 0, stdout: '' });
});

test("GitHub's payloads give their views, with no key that was left out", async () => {
  const deliveries = loadDeliveries().filter(({ name }) => name in events);
  const calls = deliveries.map(({ name, payload }) => [`to${events[name]}`, payload]);
  project.write('calls.json', JSON.stringify(calls));
  project.write(
    'run.mjs',
    `import { readFileSync } from 'node:fs';
    import * as converters from './octokit.ts';
    const calls = JSON.parse(readFileSync('calls.json', 'utf8'));
    console.log(JSON.stringify(calls.map(([name, payload]) => converters[name](payload))));`,
  );
  const { stdout, stderr } = await project.run('run.mjs');
  expect(stderr).toBe('');
  const viewOf = (name: string) =>
    derived.octokit.roots.find((root) => root.name === `${events[name]}View`);
  const expected = deliveries.map(({ name, payload }) => toView(payload, viewOf(name)));
  expect(deliveries.length).toBeGreaterThan(40);
  expect(JSON.parse(stdout)).toEqual(expected);

  const { shape } = viewOf('push').fields.find(({ key }) => key === 'sender');
  const senders = JSON.parse(stdout).map(({ sender }) => sender);
  expect(shape.view.leftOut).toContain('html_url');
  expect(senders.filter((sender) => 'html_url' in sender || 'htmlUrl' in sender)).toEqual([]);
});
