import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { root } from '../package/support/manifest.js';
import addedNames from './1826651/names.json' with { type: 'json' };
import firstNames from './names.json' with { type: 'json' };

const releases = [firstNames, addedNames];
const entries = [...new Set(releases.flatMap(Object.keys))].map((entry) => ({
  entry,
  values: releases.flatMap((names) => names[entry]?.values ?? []),
  types: releases.flatMap((names) => names[entry]?.types ?? []),
}));
const loaders = [
  { loader: 'import', extension: 'mts', load: (entry) => import(entry) },
  { loader: 'require', extension: 'cts', load: createRequire(import.meta.url) },
];

/** The file is never written. Its place inside the package lets it import the package by name. */
function consumerPath(entry: string, extension: string) {
  return join(root, `uses-${entry.replace('/', '-')}.${extension}`).replaceAll('\\', '/');
}

/** Compiles, for each entry and loader, a module that uses every released value. */
function compileConsumers() {
  const sources = new Map<string, string>();
  for (const { entry, values } of entries) {
    const uses = values.map((name) => `entry.${name};`);
    const source = [`import * as entry from '${entry}';`, ...uses].join('\n');
    for (const { extension } of loaders) sources.set(consumerPath(entry, extension), source);
  }
  const options = { module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  return ts.createProgram([...sources.keys()], options, host);
}

const program = compileConsumers();
const checker = program.getTypeChecker();

function isType(symbol: ts.Symbol) {
  const declared = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (declared.flags & ts.SymbolFlags.Type) !== 0;
}

function listImportedTypes(consumer: ts.SourceFile) {
  const { moduleSpecifier } = consumer.statements[0] as ts.ImportDeclaration;
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier));
  return exported.filter(isType).map(({ name }) => name);
}

describe.each(loaders)('under $loader', ({ extension, load }) => {
  test.each(entries)('$entry exports its released values', async ({ entry, values }) => {
    const exported = await load(entry);
    expect(values.filter((name) => exported[name] === undefined)).toEqual([]);
  });

  test.each(entries)('$entry declares its released values and types', ({ entry, types }) => {
    const consumer = program.getSourceFile(consumerPath(entry, extension));
    const errors = program.getSemanticDiagnostics(consumer);
    expect(
      errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    ).toEqual([]);

    const declared = listImportedTypes(consumer);
    expect(types.filter((name) => !declared.includes(name))).toEqual([]);
  });
});
