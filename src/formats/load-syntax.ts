import { csvSyntax } from './csv/index.js';
import { csvLibrary } from './csv-library.js';
import type { InputFormat, Syntax } from './format.js';
import { jsoncSyntax, jsonSyntax, ndjsonSyntax } from './json/index.js';
import { xmlSyntax } from './xml/index.js';
import { yamlSyntax } from './yaml/index.js';

interface Entry {
  /** The import is written out, so that bundlers see it. */
  readonly library?: { readonly name: string; readonly load: () => Promise<unknown> };
  /** `heapSize` is in bytes, where the runtime tells it. */
  readonly make: (library: never, heapSize?: number) => Syntax;
}

export const SYNTAXES: Readonly<Record<InputFormat, Entry>> = {
  json: { make: jsonSyntax },
  jsonc: { make: jsoncSyntax },
  ndjson: { make: ndjsonSyntax },
  csv: { library: csvLibrary, make: (library) => csvSyntax(library, 'csv') },
  tsv: { library: csvLibrary, make: (library) => csvSyntax(library, 'tsv') },
  yaml: { library: { name: 'yaml', load: () => import('yaml') }, make: yamlSyntax },
  xml: { library: { name: 'saxes', load: () => import('saxes') }, make: xmlSyntax },
};

/** Gives a format, loading its library first. */
export async function loadSyntax(format: InputFormat, heapSize?: number): Promise<Syntax> {
  const { library, make } = SYNTAXES[format];
  const loaded = (await library?.load()) as { readonly default?: unknown } | undefined;
  // A bundler that splits a CommonJS library into a chunk gives it only a default export.
  return make((loaded?.default ?? loaded) as never, heapSize);
}
