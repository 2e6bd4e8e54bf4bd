// Finds the converters and pairs that a definition could use as steps.

import type ts from 'typescript';
import { memoize } from '../../util/memoize.js';
import type { Project } from '../compiler/compiler.js';
import type { Declaration, Definition, KnownConverter } from '../model/definition.js';
import { importsBack } from './import-cycles.js';
import { readProperty, resolveAlias } from './symbols.js';
import { type Block, findNodes, spanOf } from './syntax.js';
import type { TypeReader } from './types.js';
import { listValuesInScope, type Value } from './values-in-scope.js';

type Signature = Pick<
  KnownConverter,
  'from' | 'to' | 'isPair' | 'isAsync' | 'needsContext' | 'isBlank'
>;

/** Those that the statements of a block can name. */
export function listKnownConverters(
  types: TypeReader,
  block: Block,
  definitions: readonly Definition[],
): KnownConverter[] {
  const { project } = types;
  const found = listValuesInScope(project, block).flatMap((value) => {
    const signature = findBlank(value, definitions) ?? readSignature(types, value.symbol);
    return signature ? [{ value, signature }] : [];
  });
  const names = new Set(found.map(({ value }) => value.text));
  const isCircular = memoize((declaration: ts.ImportDeclaration) =>
    importsBack(project, declaration),
  );
  return found.map(({ value: { text, name, importedBy }, signature }) => ({
    ...signature,
    name: text,
    declaration: importedBy ? undefined : readDeclaration(project, name, names),
    boundAt: name.parent.getStart(),
    get isCircularImport() {
      return importedBy !== undefined && isCircular(importedBy);
    },
  }));
}

/** Whether the name of a converter means something else at a place. */
export function isHiddenAt(
  project: Project,
  { name, boundAt }: KnownConverter,
  place: ts.Node,
): boolean {
  const { Value, Alias } = project.syntax.SymbolFlags;
  const [head = ''] = name.split('.');
  return (
    findBinding(project, project.inspector.resolveName(head, place, Value | Alias)) !== boundAt
  );
}

/** A blank definition has the types that it declares. The compiler would take long to say so. */
function findBlank({ name }: Value, definitions: readonly Definition[]): Signature | undefined {
  const blank = definitions.find(({ isBlank, site }) => isBlank && site.annotationAt === name.end);
  if (!blank) return undefined;
  const { from, to, isPair, isAsync, isBlank, site } = blank;
  return {
    from: from.type,
    to: to.type,
    isPair,
    isAsync,
    isBlank,
    needsContext: site.context !== undefined,
  };
}

function readSignature(types: TypeReader, local: ts.Symbol): Signature | undefined {
  const { project } = types;
  const { syntax, checker, inspector } = project;
  const symbol = resolveAlias(project, local);
  if (!(symbol.flags & (syntax.SymbolFlags.Variable | syntax.SymbolFlags.Property))) {
    return undefined;
  }
  const type = checker.getTypeOfSymbol(symbol);
  const safe = checker.getPropertyOfType(type, 'safe');
  // One of our codecs is one choice among several, and not the file's own.
  if (!safe || !types.isOurs(safe) || types.isOurs(symbol)) return undefined;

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
    isBlank: false,
    needsContext: context !== undefined && inspector.typeArgumentsOf(context).length > 0,
  };
}

function findBinding({ inspector }: Project, symbol: ts.Symbol | undefined): number | undefined {
  return symbol && inspector.declarationOf(symbol)?.getStart();
}

function readDeclaration(
  project: Project,
  name: ts.Identifier,
  converterNames: ReadonlySet<string>,
): Declaration {
  const { syntax, checker } = project;
  const node = name.parent;
  const isAnnotated = syntax.isVariableDeclaration(node) && node.type !== undefined;
  const mentions = findNodes(node, syntax.isIdentifier)
    .filter((identifier) => identifier !== name && converterNames.has(identifier.text))
    .flatMap((identifier) => findBinding(project, checker.getSymbolAtLocation(identifier)) ?? []);
  return { ...spanOf(node), isAnnotated, mentions };
}
