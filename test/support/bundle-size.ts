import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** A program that uses `createConverter` and nothing else. */
export const converterProgram = `
  import { createConverter } from 'mapwright';
  export const toUser = createConverter()(({ copy, field }) => [copy('id'), field('name', 'user_name')]);
`;

/** Bundles a program against the built package, as a web application would, with any further export conditions. Sizes are in bytes. */
export async function bundleSize(program = converterProgram, conditions = []) {
  const { outputFiles } = await build({
    stdin: { contents: program, resolveDir: fileURLToPath(new URL('../..', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    conditions,
    target: 'es2022',
    write: false,
    logLevel: 'silent',
  });
  const code = outputFiles.map((file) => file.text).join('');
  return { code, minified: Buffer.byteLength(code), gzipped: gzipSync(code, { level: 9 }).length };
}
