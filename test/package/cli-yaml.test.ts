import { spawnSync } from 'node:child_process';
import { beforeAll, expect, test, vi } from 'vitest';
import { binPath, cliProject } from './support/cli.js';

vi.setConfig({ testTimeout: 60_000 });
beforeAll(binPath, 300_000);

const STACK = '---\nBucket: !Ref Logs\n---\nid: 2\n';

test('the error and the warning name the flags that write a file back as it was', async () => {
  const cli = await cliProject({
    'a.yaml': STACK,
    'config.yaml': 'version: 1\nprofiles:\n  stack: { keepTags: true, documents: true }\n',
  });
  expect((await cli.run('convert a.yaml')).stderr).toMatch(/a\.yaml:2:9: .*give --keep-tags/);
  expect((await cli.run('convert a.yaml --keep-tags')).stderr).toMatch(
    /one list: give --documents/,
  );
  for (const options of ['--keep-tags --documents', '--config config.yaml']) {
    const result = await cli.run(`convert a.yaml -q ${options}`);
    expect(result).toMatchObject({ stdout: STACK, stderr: '' });
  }
});

async function convert(input, nodeFlags = [], env = {}) {
  const args = [...nodeFlags, await binPath(), 'convert', '--from', 'yaml', '--to', 'ndjson', '-q'];
  return spawnSync(process.execPath, args, { input, env, encoding: 'utf8' });
}

test("a document that Node's heap cannot hold is refused", async () => {
  const orders = `orders:\n${'- id: 1\n'.repeat(1_000_000)}`;
  const { status, stderr } = await convert(orders, ['--max-old-space-size=64']);
  expect(stderr).toMatch(/too large to read whole in a heap of \d+ MB: give --select/);
  expect(status).toBe(1);
});

test("the library's variables for debugging do not reach the output", async () => {
  const { stdout } = await convert('a: 1\n', [], { LOG_STREAM: '1', LOG_TOKENS: '1' });
  expect(stdout).toBe('{"a":1}\n');
});
