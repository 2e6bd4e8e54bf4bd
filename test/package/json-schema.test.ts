import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { cliProject } from './support/cli.js';
import { root } from './support/manifest.js';

const PROGRAM = `
  import Ajv from 'ajv/dist/2020.js';
  import addFormats from 'ajv-formats';
  import { jsonSchema } from 'mapwright/stored';

  const given = { properties: { day: { format: 'date' }, price: { multipleOf: 0.01 } } };
  const { validate } = jsonSchema(given, { Ajv, addFormats })['~standard'];
  console.log(validate({ day: 'never', price: 19.99 }).issues.map(({ path }) => path).join());
  jsonSchema(given);
`;

test.each([
  ['esm', 'server.mjs'],
  ['cjs', 'server.cjs'],
])(
  'a server bundle in %s uses the Ajv passed in, and asks for one otherwise',
  async (format, name) => {
    const { outputFiles } = await build({
      stdin: { contents: PROGRAM, resolveDir: root },
      alias: { 'mapwright/stored': join(root, 'dist/stored.js') },
      bundle: true,
      platform: 'node',
      format,
      write: false,
      logLevel: 'error',
    });
    const cli = await cliProject({ [name]: outputFiles[0].text });
    expect(await cli.run([], '', cli.path(name))).toMatchObject({
      stdout: 'day\n',
      stderr: expect.stringMatching(/ConverterError: .*the options? Ajv/),
    });
  },
  60_000,
);
