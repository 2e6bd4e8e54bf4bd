// All that `fill` asks of a compiler. Both APIs give syntax trees and checkers of one design, so
// the classic declarations describe them, and an adapter holds only what differs.

import type ts from 'typescript';

export interface Compiler {
  /** Throws a `SetupError` if the file cannot be read. */
  readConfig(path: string): Config;
  close(): void;
}

/** A `tsconfig.json`. Paths are absolute. */
export interface Config {
  readonly files: readonly string[];
  /** The configs that it lists under `references`, each as a file or a folder. */
  readonly references: readonly string[];
  readonly hasNullChecks: boolean;
  /** Compiles its files, and these too. */
  open(alsoFiles: readonly string[], overrides?: { strictNullChecks: true }): Project;
}

export interface Project {
  readonly syntax: Syntax;
  readonly checker: Checker;
  readonly inspector: Inspector;
  /** Every file of the program, libraries included. */
  listFiles(): readonly string[];
  parse(path: string): ts.SourceFile | undefined;
  findSyntaxErrors(path: string): CompileError[];
  findErrors: FindErrors;
  /** The same, were the files at these paths to hold these texts. */
  tryTexts(texts: ReadonlyMap<string, string>): FindErrors;
}

export type FindErrors = (paths: readonly string[]) => CompileError[];

export interface CompileError {
  readonly path: string;
  readonly start: number;
  readonly end: number;
  readonly message: string;
}

/** Our own sentence, if the message holds one, and else its first line. It is only shown. */
export function summariseError({ message }: CompileError): string {
  const sentence = /(?:Property '|Problem<|NoSuchKey<)"((?:[^"\\]|\\.)+)"/.exec(message)?.[1];
  return sentence ?? `${message.split('\n')[0]}`;
}

export type Syntax = Pick<
  typeof ts,
  | 'SyntaxKind'
  | 'SymbolFlags'
  | 'TypeFlags'
  | 'SignatureKind'
  | 'isArrayLiteralExpression'
  | 'isArrowFunction'
  | 'isAsExpression'
  | 'isBlock'
  | 'isCallExpression'
  | 'isExportDeclaration'
  | 'isFunctionExpression'
  | 'isFunctionLike'
  | 'isIdentifier'
  | 'isImportDeclaration'
  | 'isModuleBlock'
  | 'isNamedImports'
  | 'isNamespaceImport'
  | 'isObjectBindingPattern'
  | 'isObjectLiteralExpression'
  | 'isParenthesizedExpression'
  | 'isPropertyAccessExpression'
  | 'isPropertyAssignment'
  | 'isQualifiedName'
  | 'isReturnStatement'
  | 'isSatisfiesExpression'
  | 'isSourceFile'
  | 'isSpreadElement'
  | 'isStringLiteral'
  | 'isTypeReferenceNode'
  | 'isVariableDeclaration'
  | 'isVariableStatement'
>;

export type Checker = Pick<
  ts.TypeChecker,
  | 'getAliasedSymbol'
  | 'getDeclaredTypeOfSymbol'
  | 'getExportsOfModule'
  | 'getIndexInfosOfType'
  | 'getNonNullableType'
  | 'getPropertiesOfType'
  | 'getPropertyOfType'
  | 'getReturnTypeOfSignature'
  | 'getSignaturesOfType'
  | 'getSymbolAtLocation'
  | 'getTypeAtLocation'
  | 'getTypeFromTypeNode'
  | 'getTypeOfSymbol'
  | 'isArrayLikeType'
  | 'isArrayType'
  | 'isTupleType'
  | 'isTypeAssignableTo'
  | 'typeToString'
>;

/** The questions that the two APIs answer in different ways. */
export interface Inspector {
  resolveName(name: string, place: ts.Node, meaning: ts.SymbolFlags): ts.Symbol | undefined;
  exportOf(module: ts.Symbol, name: string): ts.Symbol | undefined;
  typesOf(symbols: readonly ts.Symbol[]): readonly ts.Type[];
  /** Of a union or an intersection. */
  membersOf(type: ts.Type): readonly ts.Type[];
  /** What a class or an interface extends. */
  basesOf(type: ts.Type): readonly ts.Type[];
  aliasOf(type: ts.Type): { symbol: ts.Symbol; typeArguments: readonly ts.Type[] } | undefined;
  /** Those of a generic class or interface, an array or a tuple. Any other type has none. */
  typeArgumentsOf(type: ts.Type): readonly ts.Type[];
  valueTypeOf(index: ts.IndexInfo): ts.Type;
  declarationOf(subject: ts.Symbol | ts.Signature): ts.Declaration | undefined;
  /** The file of a symbol's first declaration. */
  fileOf(symbol: ts.Symbol): string | undefined;
}
