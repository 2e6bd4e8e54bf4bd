// Finds the converters and pairs that a definition could use as steps.

import type ts from 'typescript';
import type { Project } from '../compiler/compiler.js';
import type { Declaration, Definition, KnownConverter } from '../model/definition.js';
import { isOurs } from './factories.js';
import { importsBack } from './import-cycles.js';
import { readProperty, resolveAlias } from './symbols.js';
import { findNodes, spanOf } from './syntax.js';
import type { TypeReader } from './types.js';
import { listValuesInScope, type Value } from './values-in-scope.js';

type Signature = Pick<KnownConverter, 'from' | 'to' | 'isPair' | 'isAsync' | 'needsContext'>;

/** `call` is a definition, and `list` is where its steps go. */
export function listKnownConverters(
  types: TypeReader,
  { call, list }: Record<'call' | 'list', ts.Node>,
  definitions: readonly Definition[],
): KnownConverter[] {
  const { project } = types;
  const found = listValuesInScope(project, call).flatMap((value) => {
    const signature = findBlank(value, definitions) ?? readSignature(types, value.symbol);
    return signature ? [{ value, signature }] : [];
  });
  const values = found.map(({ value }) => value);
  return found.map(({ value, signature }) => ({
    ...signature,
    name: value.text,
    declaration: readDeclaration(project, value, values),
    get isHidden() {
      return !isVisible(project, value.name, list);
    },
    get isCircularImport() {
      return value.importedBy !== undefined && importsBack(project, value.importedBy);
    },
  }));
}

/** A blank definition has the types that it declares. The compiler would take long to say so. */
function findBlank({ name }: Value, definitions: readonly Definition[]): Signature | undefined {
  const blank = definitions.find(({ isBlank, site }) => isBlank && site.annotationAt === name.end);
  if (!blank) return undefined;
  const { from, to, isPair, isAsync, site } = blank;
  return {
    from: from.type,
    to: to.type,
    isPair,
    isAsync,
    needsContext: site.context !== undefined,
  };
}

function readSignature(types: TypeReader, local: ts.Symbol): Signature | undefined {
  const { project } = types;
  const { syntax, checker, inspector } = project;
  const symbol = resolveAlias(project, local);
  if (!(symbol.flags & (syntax.SymbolFlags.Variable | syntax.SymbolFlags.Property)))
    return undefined;
  const type = checker.getTypeOfSymbol(symbol);
  const safe = checker.getPropertyOfType(type, 'safe');
  // One of our codecs is one choice among several, and not the file's own.
  if (!safe || !isOurs(project, safe) || isOurs(project, symbol)) return undefined;

  const [call] = checker.getSignaturesOfType(type, syntax.SignatureKind.Call);
  // These are `from` and `...context`.
  const [from, context] = inspector.typesOf(call?.getParameters() ?? []);
  if (!call || !from) return undefined;
  const result = checker.getReturnTypeOfSignature(call);
  const isAsync = result.getSymbol()?.name === 'Promise';
  const [awaited = result] = isAsync ? inspector.typeArgumentsOf(result) : [];
  return {
    from: types.readSlot(from).type,
    to: types.readSlot(awaited).type,
    isPair: readProperty(project, type, 'reverse') !== undefined,
    isAsync,
    needsContext: context !== undefined && inspector.typeArgumentsOf(context).length > 0,
  };
}

function isVisible(project: Project, name: ts.Identifier, place: ts.Node): boolean {
  const { syntax, inspector } = project;
  const symbol = inspector.resolveName(
    name.text,
    place,
    syntax.SymbolFlags.Value | syntax.SymbolFlags.Alias,
  );
  return isDeclaredBy(project, symbol, name);
}

function isDeclaredBy(
  { inspector }: Project,
  symbol: ts.Symbol | undefined,
  name: ts.Identifier,
): boolean {
  return symbol !== undefined && inspector.declarationOf(symbol) === name.parent;
}

function readDeclaration(
  project: Project,
  value: Value,
  converters: readonly Value[],
): Declaration | undefined {
  const { syntax, checker } = project;
  if (value.importedBy) return undefined;
  const node = value.name.parent;
  const isAnnotated = syntax.isVariableDeclaration(node) && node.type !== undefined;
  const mentions = findNodes(node, syntax.isIdentifier)
    .filter((identifier) => identifier !== value.name)
    .flatMap((identifier) =>
      converters.filter(
        ({ name }) =>
          name.text === identifier.text &&
          isDeclaredBy(project, checker.getSymbolAtLocation(identifier), name),
      ),
    );
  return {
    ...spanOf(node),
    isAnnotated,
    mentions: mentions.map(({ name }) => name.parent.getStart()),
  };
}
