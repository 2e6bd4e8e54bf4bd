import { expect, test } from 'vitest';
import { cliProject } from './support/cli.js';

const files = {
  'ids.csv': 'id\n1\n2\n3\n4\n',
  'look-up.mjs': `
    import { mapAsync } from 'mapwright';
    export default mapAsync(async ({ id }) => {
      await new Promise((resolve) => setTimeout(resolve, 20 - id * 5));
      if (id === '3') throw new Error('not found');
      return { id: Number(id) };
    }, { concurrency: 3 });`,
};

test('a fault inside mapAsync is laid to its own line', async () => {
  const cli = await cliProject(files);
  const { code, stderr } = await cli.run('convert ids.csv --using look-up.mjs --to ndjson');
  expect(code).toBe(1);
  expect(stderr).toContain('ids.csv:4');
});

test('a record that fails inside mapAsync can be skipped, and is kept as it was read', async () => {
  const cli = await cliProject(files);
  const { code, stdout, stderr } = await cli.run(
    'convert ids.csv --using look-up.mjs --to ndjson --on-error skip --rejects rejects.ndjson',
  );
  expect([code, stdout]).toEqual([0, '{"id":1}\n{"id":2}\n{"id":4}\n']);
  expect(stderr).toContain('4 read, 3 written, 1 rejected, 0 filtered out');
  expect(JSON.parse(cli.read('rejects.ndjson')).record).toEqual({ id: '3' });
});
