import * as fs from 'node:fs';
import { beforeAll, expect, test, vi } from 'vitest';
import { binPath, cliProject } from './support/cli.js';

vi.setConfig({ testTimeout: 60_000 });
beforeAll(binPath, 300_000);

const sitemap = (namespace: string) =>
  `<urlset xmlns="${namespace}"><url><loc>a</loc></url><url><loc>b</loc></url></urlset>`;

test('XML keeps its namespace through a converter, a split and an empty list', async () => {
  const cli = await cliProject({
    'a.xml': sitemap('urn:a'),
    'b.xml': sitemap('urn:b'),
    'empty.xml': '<urlset xmlns="urn:a"/>',
    'one.xml': '<site xmlns="urn:a"><loc>a</loc></site>',
    'loc.mjs': 'export default ({ loc }) => ({ loc });',
  });
  const root = '<urlset xmlns="urn:a">';
  expect((await cli.run('convert a.xml -u loc.mjs')).stdout).toContain(root);
  expect((await cli.run('convert one.xml -u loc.mjs')).stdout).toContain('<site xmlns="urn:a">');
  expect((await cli.run('convert empty.xml')).stdout).toContain(root);
  await cli.run('convert a.xml --split-by loc -o out');
  expect(fs.readFileSync(cli.path('out/b.xml'), 'utf8')).toContain(root);
  expect((await cli.run('convert a.xml a.xml')).stderr).not.toContain('namespace');
  expect((await cli.run('convert a.xml b.xml')).stderr).toContain('namespace');
});

test('a change of order names --keep-order, which a profile can give', async () => {
  const cli = await cliProject({
    'a.xml': '<svg><rect/><circle/><rect/></svg>',
    'c.jsonc': '{"version": 1, /* drawings */ "profiles": {"p": {"keepOrder": true},},}',
  });
  expect((await cli.run('convert a.xml')).stderr).toMatch(/a\.xml:1: .*give --keep-order/);
  const { stdout, stderr } = await cli.run('convert a.xml --config c.jsonc --profile p');
  expect(stdout).toContain('<rect/><circle/><rect/>');
  expect(stderr).not.toContain('order');
});

test('an error in JSON or NDJSON names the --from that reads the file', async () => {
  const cli = await cliProject({
    'in/a.json': '[1, // one\n]',
    'b.ndjson': '[\n{"a":1},\n{"a":2}\n]',
  });
  expect((await cli.run('convert in/a.json')).stderr).toMatch(/a comment: give --from jsonc/);
  await cli.run('batch --in in --out out --from jsonc');
  expect(JSON.parse(fs.readFileSync(cli.path('out/a.json'), 'utf8'))).toEqual([1]);
  expect(await cli.run('convert b.ndjson --on-error skip')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/b\.ndjson:1:1: this is a JSON array.*give --from json\. /),
  });
});

test.runIf(fs.existsSync('/dev/full'))('a full disk is named with its cause', async () => {
  const cli = await cliProject({ 'a.json': '[1]' });
  expect(await cli.run('convert a.json --to json -o /dev/full')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("no space left on device, write '/dev/full'"),
  });
});
