/**
 * The source of each entry, by the name of its built files. A new entry needs a line here, and its
 * `exports` (with `edge-light`, `workerd` and `browser`) and `typesVersions` in package.json.
 */
export const entries = {
  index: 'src/index.ts',
  strict: 'src/strict/index.ts',
  codecs: 'src/codecs/index.ts',
  'io-ts': 'src/interop/io-ts.ts',
  'fp-ts': 'src/interop/fp-ts.ts',
  inspect: 'src/inspect/index.ts',
  query: 'src/query/index.ts',
  time: 'src/time/index.ts',
  'time-zones': 'src/time/zones.ts',
  values: 'src/values/index.ts',
  files: 'src/files/index.ts',
  cli: 'src/cli/index.ts',
  stored: 'src/stored/index.ts',
  http: 'src/http/index.ts',
};
