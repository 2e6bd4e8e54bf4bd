import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const examples = join(root, 'examples');

test('every example type-checks strictly against the built declarations', () => {
  const { config } = ts.readConfigFile(join(examples, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, examples);
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram(fileNames, options, host);
  const loaded = program.getSourceFiles().map((file) => resolve(file.fileName));
  const written = readdirSync(examples, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.ts'),
  );

  expect(options.strict).toBe(true);
  expect(loaded).toEqual(expect.arrayContaining(written.map((name) => join(examples, name))));
  expect(loaded).toContain(join(root, 'dist', 'strict.d.ts'));
  expect(loaded).not.toContain(join(root, 'src', 'strict', 'index.ts'));
  expect(ts.formatDiagnostics([...errors, ...ts.getPreEmitDiagnostics(program)], host)).toBe('');
});
