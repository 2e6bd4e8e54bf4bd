// Finds the converters and pairs that a definition could use as steps.

import type ts from 'typescript';
import type { Syntax } from '../compiler/compiler.js';
import type { Declaration, Definition, KnownConverter } from '../model/definition.js';
import { isOurs } from './factories.js';
import { listImportedNames } from './imports.js';
import { readProperty, resolveAlias } from './symbols.js';
import { type Block, listMentions, listStatementsAround, spanOf } from './syntax.js';
import type { TypeReader } from './types.js';

export function listKnownConverters(
  types: TypeReader,
  place: ts.Node,
  definitions: readonly Definition[],
): KnownConverter[] {
  const { syntax } = types.project;
  const names = listStatementsAround(syntax, place)
    .flatMap(({ parent }) => [...(parent as Block).statements])
    .flatMap((statement) => listDeclaredNames(syntax, statement));
  const isHidden = (name: ts.Identifier): boolean =>
    names.find(({ text }) => text === name.text) !== name;
  return names
    .filter((name) => !isHidden(name))
    .flatMap((name) => findBlank(syntax, name, definitions) ?? readConverter(types, name) ?? []);
}

function listDeclaredNames(syntax: Syntax, statement: ts.Statement): ts.Identifier[] {
  if (syntax.isImportDeclaration(statement)) {
    const values = listImportedNames(syntax, statement).filter(({ isTypeOnly }) => !isTypeOnly);
    return values.map(({ local }) => local);
  }
  if (!syntax.isVariableStatement(statement)) return [];
  return statement.declarationList.declarations.map(({ name }) => name).filter(syntax.isIdentifier);
}

/** A blank definition has the types that it declares. The compiler would take long to say so. */
function findBlank(
  syntax: Syntax,
  name: ts.Identifier,
  definitions: readonly Definition[],
): KnownConverter | undefined {
  const blank = definitions.find(({ isBlank, site }) => isBlank && site.annotationAt === name.end);
  if (!blank) return undefined;
  const { from, to, isPair, isAsync } = blank;
  const declaration = readDeclaration(syntax, name.parent);
  return { name: name.text, from: from.type, to: to.type, isPair, isAsync, declaration };
}

function readConverter(types: TypeReader, name: ts.Identifier): KnownConverter | undefined {
  const { project } = types;
  const { syntax, checker, inspector } = project;
  const local = checker.getSymbolAtLocation(name);
  const symbol = local && resolveAlias(project, local);
  if (!symbol || !(symbol.flags & (syntax.SymbolFlags.Variable | syntax.SymbolFlags.Property))) {
    return undefined;
  }
  const type = checker.getTypeOfSymbol(symbol);
  const safe = checker.getPropertyOfType(type, 'safe');
  // One of our codecs is one choice among several, and not the file's own.
  if (!safe || !isOurs(project, safe) || isOurs(project, symbol)) return undefined;

  const [signature] = checker.getSignaturesOfType(type, syntax.SignatureKind.Call);
  const [parameter] = signature?.getParameters() ?? [];
  if (!signature || !parameter) return undefined;
  const result = checker.getReturnTypeOfSignature(signature);
  const isAsync = result.getSymbol()?.name === 'Promise';
  const [awaited = result] = isAsync ? inspector.typeArgumentsOf(result) : [];
  return {
    name: name.text,
    from: types.readSlot(checker.getTypeOfSymbol(parameter)).type,
    to: types.readSlot(awaited).type,
    isPair: readProperty(project, type, 'reverse') !== undefined,
    isAsync,
    declaration: readDeclaration(syntax, name.parent),
  };
}

function readDeclaration(syntax: Syntax, node: ts.Node): Declaration | undefined {
  if (!syntax.isVariableDeclaration(node)) return undefined;
  const mentions = node.initializer ? listMentions(syntax, node.initializer) : new Set<string>();
  return { ...spanOf(node), isAnnotated: node.type !== undefined, mentions };
}
