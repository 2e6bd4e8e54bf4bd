import { execFileSync, execSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ConverterError } from 'mapwright';
import { describe, expect, test } from 'vitest';
import { toDate } from '../../examples/github-webhooks/converters/to-date.js';
import { toPullRequest } from '../../examples/github-webhooks/converters/to-pull-request.js';
import { importDeliveries } from '../../examples/github-webhooks/import-deliveries.js';
import { loadDeliveries } from '../../examples/github-webhooks/load-deliveries.js';

const cwd = fileURLToPath(new URL('../..', import.meta.url));
const NO_CODEGEN = '--disallow-code-generation-from-strings';
const node = (...args) =>
  execFileSync(process.execPath, ['--import', 'tsx', ...args], { cwd, encoding: 'utf8' });

const deliveries = loadDeliveries();
const imported = importDeliveries(deliveries);
const codertocat = { id: 21031067, login: 'Codertocat', isBot: false };

describe('the models', () => {
  test('every payload gives an activity, with only the parts that it has', () => {
    const having = (key) => imported.activities.filter((activity) => key in activity).length;
    expect(['event', 'action', 'actor', 'repository'].map(having)).toEqual([329, 286, 325, 280]);
    expect(imported.activities.filter(({ actor }) => actor?.isBot)).toHaveLength(3);
  });

  test('a creation time is the same instant, whether it came as a number or as text', () => {
    const datesFrom = (time) =>
      deliveries.flatMap(({ payload }, index) =>
        payload.repository?.created_at === time
          ? [imported.activities[index].repository.createdAt]
          : [],
      );
    const instant = new Date(Date.UTC(2019, 4, 15, 15, 19, 25));
    expect(datesFrom(1557933565)).toEqual(Array(7).fill(instant));
    expect(datesFrom('2019-05-15T15:19:25Z')[0]).toEqual(instant);
  });

  test.each(['15 May 2019', '2019-05-15T15:19:25', '2019-02-30T00:00:00Z', '', Number.NaN])(
    '%j is no time',
    (time) => {
      expect(() => toDate(time)).toThrow(ConverterError);
    },
  );

  test('issues', () => {
    expect(imported.issues[0]).toStrictEqual({
      number: 1,
      title: 'Spelling error in the README file',
      body: expect.stringContaining("spelled 'commit'"),
      author: codertocat,
      assignees: [codertocat],
      labels: ['bug'],
      milestone: 'v1.0',
      createdAt: new Date('2019-05-15T15:20:18Z'),
      closedAt: null,
      state: 'open',
      commentCount: 0,
    });
    const pinned = imported.issues.filter((issue) => !('state' in issue));
    expect(pinned.map(({ labels }) => labels)).toEqual([[], []]);
  });

  test('pull requests', () => {
    expect(imported.pullRequests[0]).toStrictEqual({
      number: 2,
      title: 'Update the README with new information.',
      body: expect.stringContaining('pull into master'),
      author: codertocat,
      assignees: [],
      labels: [],
      createdAt: new Date('2019-05-15T15:20:33Z'),
      closedAt: null,
      state: 'open',
      branches: { from: 'changes', into: 'master' },
      diff: { additions: 1, deletions: 1, files: 1 },
      reviewers: [],
    });
    const inState = (state) => imported.pullRequests.filter((each) => each.state === state).length;
    expect(['open', 'draft', 'closed'].map(inState)).toEqual([24, 3, 2]);
  });

  test('a merged pull request that a team reviewed', () => {
    const { pull_request } = deliveries.find(({ name }) => name === 'pull_request').payload;
    const requested_reviewers = [pull_request.user, { name: 'Core team', slug: 'core' }];
    const result = toPullRequest({
      ...pull_request,
      state: 'closed',
      merged: true,
      requested_reviewers,
    });
    expect(result).toMatchObject({ state: 'merged', reviewers: ['Codertocat', 'core'] });
  });

  test('pushes add their commits', () => {
    const sha = '6113728f27ae82c7b1a177c8d03f9e96e0adf246';
    expect(imported.pushes[1]).toMatchObject({
      ref: { kind: 'tag', name: 'simple-tag' },
      change: 'deleted',
    });
    expect(imported.pushes[1]).not.toHaveProperty('headSha');
    expect(imported.pushes[4]).toMatchObject({
      ref: { kind: 'branch', name: 'master' },
      headSha: sha,
      commitCount: 1,
    });
    const commit = {
      sha,
      repositoryId: 186853002,
      subject: 'Initial commit',
      author: { name: 'Codertocat', login: 'Codertocat' },
      committedAt: new Date('2019-05-15T15:19:25Z'),
      files: ['README.md'],
    };
    expect(imported.commits).toStrictEqual([commit, commit]);
  });
});

describe('npm start', () => {
  test('prints a payload beside its result, an error and the counts, the same without code generation', () => {
    const output = execSync('npm start --silent', { cwd, encoding: 'utf8' });
    expect(output).toContain('created_at: 1557933565');
    expect(output).toMatch(/│ +createdAt: 2019-05-15T15:19:25.000Z/);
    expect(output).toContain('source: repository.created_at\n  target: repository.createdAt');
    expect(output).toContain('source: ref\n  target: ref');
    expect(output).toContain('Converted 329 payloads of 58 events');
    expect(output).toMatch(
      /329 {2}activities\s+29 {2}issues\s+29 {2}pull requests\s+7 {2}pushes\s+2 {2}commits/,
    );
    expect(node(NO_CODEGEN, 'examples/github-webhooks/main.ts')).toBe(output);
  });

  test('generated code reads every payload, and gives the same models as the interpreter', () => {
    // V8 knows which frames run generated code, whatever name that code has.
    const program = `
      import { importDeliveries } from './examples/github-webhooks/import-deliveries.ts';
      import { loadDeliveries } from './examples/github-webhooks/load-deliveries.ts';
      Error.prepareStackTrace = (_error, frames) => frames;
      const readByGeneratedCode = new Set();
      const watch = (payload) => new Proxy(payload, {
        get(target, key) {
          if (new Error().stack[1].isEval()) readByGeneratedCode.add(target);
          return target[key];
        },
      });
      const models = importDeliveries(loadDeliveries().map(({ name, payload }) => ({ name, payload: watch(payload) })));
      console.log(JSON.stringify({ generated: readByGeneratedCode.size, models }));
    `;
    const run = (...flags) => JSON.parse(node(...flags, '--input-type=module', '--eval', program));
    const models = JSON.parse(JSON.stringify(imported));
    expect(run()).toEqual({ generated: 329, models });
    expect(run(NO_CODEGEN)).toEqual({ generated: 0, models });
  });
});
