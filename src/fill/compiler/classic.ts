// The adapter for TypeScript 5.4 to 6.

import { resolve } from 'node:path';
import type ts from 'typescript';
import { SetupError } from '../setup-error.js';
import type { CompileError, Compiler, Config, Inspector, Project } from './compiler.js';
import { isFaultOfConfig } from './config-faults.js';

type Api = typeof ts;

export function adaptClassic(api: Api): Compiler {
  return { readConfig: (path) => readConfig(api, path), close: () => undefined };
}

function readConfig(api: Api, path: string): Config {
  const refuse = (diagnostic: ts.Diagnostic): never => {
    throw new SetupError(`${path}: ${readMessage(api, diagnostic)}`);
  };
  const host = { ...api.sys, onUnRecoverableConfigFileDiagnostic: refuse };
  const config = api.getParsedCommandLineOfConfigFile(path, {}, host) as ts.ParsedCommandLine;
  const fault = api.getConfigFileParsingDiagnostics(config).find(isFaultOfConfig);
  if (fault) refuse(fault);
  const isStrictByDefault = Number.parseInt(api.version, 10) >= 6;
  const { strict = isStrictByDefault, strictNullChecks = strict } = config.options;
  return {
    files: config.fileNames.map((file) => resolve(file)),
    references: config.projectReferences?.map((reference) => reference.path) ?? [],
    hasNullChecks: strictNullChecks,
    open: (alsoFiles, overrides) =>
      openProject(api, {
        rootNames: [...config.fileNames, ...alsoFiles],
        options: { ...config.options, ...overrides },
        projectReferences: config.projectReferences,
      }),
  };
}

function openProject(api: Api, settings: ts.CreateProgramOptions): Project {
  const host = api.createCompilerHost(settings.options);
  // As `tsc` does.
  host.jsDocParsingMode = api.JSDocParsingMode.ParseForTypeErrors;
  const program = api.createProgram({ ...settings, host });
  const checker = program.getTypeChecker();

  const withTexts = (texts: ReadonlyMap<string, string>): ts.Program => {
    const getSourceFile: ts.CompilerHost['getSourceFile'] = (name, language) => {
      const text = texts.get(resolve(name));
      if (text !== undefined) return api.createSourceFile(name, text, language);
      return program.getSourceFile(name) ?? host.getSourceFile(name, language);
    };
    return api.createProgram({ ...settings, host: { ...host, getSourceFile } });
  };

  const toError = (path: string, diagnostic: ts.Diagnostic): CompileError => {
    const { start = 0, length = 0 } = diagnostic;
    return { path, start, end: start + length, message: readMessage(api, diagnostic) };
  };

  const listErrors = (from: ts.Program, paths: readonly string[]): CompileError[] =>
    paths.flatMap((path) => {
      const file = from.getSourceFile(path);
      return [...from.getSyntacticDiagnostics(file), ...from.getSemanticDiagnostics(file)]
        .filter(({ category }) => category === api.DiagnosticCategory.Error)
        .map((diagnostic) => toError(path, diagnostic));
    });

  return {
    syntax: api,
    checker,
    inspector: createInspector(api, checker),
    listFiles: () => program.getSourceFiles().map(({ fileName }) => resolve(fileName)),
    parse: (path) => program.getSourceFile(path),
    findSyntaxErrors: (path) =>
      program
        .getSyntacticDiagnostics(program.getSourceFile(path))
        .map((diagnostic) => toError(path, diagnostic)),
    findErrors: (paths) => listErrors(program, paths),
    tryTexts(texts) {
      const changed = withTexts(texts);
      return (paths) => listErrors(changed, paths);
    },
  };
}

function createInspector(api: Api, checker: ts.TypeChecker): Inspector {
  return {
    resolveName: (name, place, meaning) => checker.resolveName(name, place, meaning, false),
    exportOf: (module, name) => checker.tryGetMemberInModuleExports(name, module),
    typesOf: (symbols) => symbols.map((symbol) => checker.getTypeOfSymbol(symbol)),
    membersOf: (type) => (type as ts.UnionOrIntersectionType).types,
    basesOf: (type) => type.getBaseTypes() ?? [],
    aliasOf: ({ aliasSymbol: symbol, aliasTypeArguments: typeArguments = [] }) =>
      symbol && { symbol, typeArguments },
    typeArgumentsOf(type) {
      const isObject = type.flags & api.TypeFlags.Object;
      const isReference =
        isObject && (type as ts.ObjectType).objectFlags & api.ObjectFlags.Reference;
      return isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
    },
    valueTypeOf: (index) => index.type,
    declarationOf: (subject) =>
      'escapedName' in subject ? subject.declarations?.[0] : subject.declaration,
    fileOf: (symbol) => symbol.declarations?.[0]?.getSourceFile().fileName,
  };
}

function readMessage(api: Api, { messageText }: ts.Diagnostic): string {
  return api.flattenDiagnosticMessageText(messageText, '\n');
}
