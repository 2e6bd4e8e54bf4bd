// The adapter for TypeScript 7.1 and later, whose compiler runs in a process of its own.

import { resolve } from 'node:path';
import type ts from 'typescript';
import type { Node } from 'typescript-7/ast';
import type * as native from 'typescript-7/sync';
import { memoize } from '../../util/memoize.js';
import { SetupError } from '../setup-error.js';
import type {
  Checker,
  CompileError,
  Compiler,
  Config,
  Inspector,
  Project,
  Syntax,
} from './compiler.js';
import { isFaultOfConfig } from './config-faults.js';

/** The entries `typescript/sync` and `typescript/ast`. */
export interface NativeModules {
  readonly sync: typeof native;
  readonly ast: object;
}

export function adaptNative(modules: NativeModules): Compiler {
  const api = new modules.sync.API({ cwd: process.cwd() });
  return { readConfig: (path) => readConfig(modules, api, path), close: () => api.close() };
}

function readConfig(modules: NativeModules, api: native.API, path: string): Config {
  const config = api.parseConfigFile(path);
  const syntaxError = api.readConfigFile(path).error;
  const fault = syntaxError ?? config.errors.find(isFaultOfConfig);
  if (fault) throw new SetupError(`${path}: ${fault.text}`);
  const { fileNames, options, projectReferences = [] } = config;
  return {
    files: fileNames.map((file) => resolve(file)),
    references: projectReferences.map((reference) => reference.path),
    hasNullChecks: options.strictNullChecks ?? options.strict ?? true,
    open(alsoFiles, overrides) {
      const compilerOptions = { ...options, ...overrides };
      const rootFiles = [...fileNames, ...alsoFiles];
      const createPrograms = [{ rootFiles, compilerOptions, options: { projectReferences } }];
      return openProject(modules, api.createSnapshot({ createPrograms }));
    },
  };
}

function openProject({ sync, ast }: NativeModules, snapshot: native.Snapshot): Project {
  const { program, checker } = onlyProject(snapshot);

  const toError = (diagnostic: native.Diagnostic): CompileError => ({
    path: resolve(diagnostic.fileName ?? ''),
    start: diagnostic.pos,
    end: diagnostic.end,
    message: sync.flattenDiagnosticMessage(diagnostic, '\n'),
  });

  // Asked for all files, the compiler checks them in parallel.
  const listAllErrors = memoize((from: native.Program): CompileError[] =>
    [...from.getSyntacticDiagnostics(), ...from.getSemanticDiagnostics()]
      .filter(({ category }) => category === sync.DiagnosticCategory.Error)
      .map(toError),
  );

  const listErrors = (from: native.Program, paths: readonly string[]): CompileError[] => {
    const wanted = new Set(paths);
    return listAllErrors(from).filter(({ path }) => wanted.has(path));
  };

  return {
    syntax: { ...ast, ...sync } as unknown as Syntax,
    checker: checker as unknown as Checker,
    inspector: createInspector(checker),
    listFiles: () => program.getSourceFileNames().map((file) => resolve(file)),
    parse: (path) => program.getSourceFile(path) as unknown as ts.SourceFile | undefined,
    findSyntaxErrors: (path) => program.getSyntacticDiagnostics(path).map(toError),
    findErrors: (paths) => listErrors(program, paths),
    tryTexts(texts) {
      const changed = snapshot.update({
        fileSystem: { kind: 'layer', files: Object.fromEntries(texts) },
        fileNotifications: { changed: [...texts.keys()] },
        ensurePrograms: true,
      });
      return (paths) => listErrors(onlyProject(changed).program, paths);
    },
  };
}

function onlyProject(snapshot: native.Snapshot): native.Project {
  return snapshot.getProjects()[0] as native.Project;
}

function createInspector(checker: native.Checker): Inspector {
  const inspector = {
    resolveName: (name: string, place: Node, meaning: native.SymbolFlags) =>
      checker.resolveName(name, meaning, place),
    exportOf: (module: native.Symbol, name: string) =>
      checker.getMemberInModuleExports(module, name),
    typesOf: (symbols: readonly native.Symbol[]) => checker.getTypeOfSymbol(symbols),
    membersOf: (type: native.UnionType) => type.getTypes(),
    basesOf: (type: native.Type) => type.getBaseTypes() ?? [],
    aliasOf(type: native.Type) {
      const symbol = type.getAliasSymbol();
      return symbol && { symbol, typeArguments: type.getAliasTypeArguments() };
    },
    typeArgumentsOf: (type: native.Type) =>
      type.isTypeReference() ? checker.getTypeArguments(type) : [],
    valueTypeOf: (index: native.IndexInfo) => index.valueType,
    declarationOf: (subject: native.Symbol | native.Signature) =>
      ('escapedName' in subject ? subject.declarations[0] : subject.declaration)?.resolve(),
    fileOf: (symbol: native.Symbol) => symbol.declarations[0]?.path,
  } satisfies Record<keyof Inspector, unknown>;
  return inspector as unknown as Inspector;
}
