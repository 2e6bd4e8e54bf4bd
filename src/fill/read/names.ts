// Finds a name by which a file can refer to a type or a class.

import { basename, dirname, relative, sep } from 'node:path';
import type ts from 'typescript';
import { toCasing } from '../../util/casing.js';
import { memoize } from '../../util/memoize.js';
import type { Project } from '../compiler/compiler.js';
import type { Export, Import, Reference, TypeExpression } from '../model/code.js';
import type { Scope } from '../model/definition.js';
import type { Type } from '../model/type.js';
import { resolveAlias } from './symbols.js';
import { findNodes } from './syntax.js';
import { originalOf } from './types.js';

/** What is looked for. It may go by `name`, or by another that an import gives it. */
interface Wanted {
  readonly name: string;
  readonly isValue: boolean;
  matches(symbol: ts.Symbol): boolean;
}

/**
 * `typeNodes` are the definition's type arguments, which show the namespaces that the file uses.
 */
export function createNamer(
  project: Project,
  place: ts.Node,
  typeNodes: readonly ts.TypeNode[],
  imports: readonly Import[],
): Pick<Scope, 'nameType' | 'nameClass'> {
  const { syntax, checker, inspector } = project;
  const file = place.getSourceFile();

  const isMatch = (symbol: ts.Symbol | undefined, wanted: Wanted): boolean =>
    symbol !== undefined && wanted.matches(resolveAlias(project, symbol));

  const findModule = memoize((owner: ts.Node): ts.Symbol | undefined => {
    const symbol = checker.getSymbolAtLocation(owner);
    return symbol && resolveAlias(project, symbol);
  });

  const findExport = (owner: ts.Node, wanted: Wanted): string | undefined => {
    const module = findModule(owner);
    if (!module) return undefined;
    return [wanted.name, 'default'].find((name) =>
      isMatch(inspector.exportOf(module, name), wanted),
    );
  };

  const isOutOfReach = (local: string, { isValue }: Wanted): boolean =>
    isValue && imports.some((declaration) => bindsOnlyType(declaration, local));

  const findInScope = (wanted: Wanted): Reference | undefined => {
    const renamed = imports
      .flatMap(({ bindings }) => bindings)
      .filter(({ exported, local }) => exported !== local)
      .map(({ local }) => local);
    const local = [wanted.name, ...renamed].find((name) => {
      const symbol = inspector.resolveName(name, place, syntax.SymbolFlags.Type);
      return isMatch(symbol, wanted) && !isOutOfReach(name, wanted);
    });
    return local === undefined ? undefined : { local };
  };

  const findInNamespace = (wanted: Wanted): Reference | undefined => {
    for (const owner of typeNodes.flatMap((node) => listNamespaces(project, node))) {
      const [head = ''] = owner.getText().split('.');
      const exported = isOutOfReach(head, wanted) ? undefined : findExport(owner, wanted);
      if (exported) return { local: `${owner.getText()}.${exported}` };
    }
    return undefined;
  };

  const findInImportedModule = (wanted: Wanted): Export | undefined => {
    for (const { moduleSpecifier } of file.statements.filter(syntax.isImportDeclaration)) {
      const exported = findExport(moduleSpecifier, wanted);
      const module = (moduleSpecifier as ts.StringLiteral).text;
      if (exported) return describeExport(module, exported, wanted);
    }
    return undefined;
  };

  const findInOwnFile = (symbol: ts.Symbol, wanted: Wanted): Export | undefined => {
    const home = inspector.declarationOf(symbol)?.getSourceFile();
    if (!home || home === file || home.isDeclarationFile) return undefined;
    const exported = findExport(home, wanted);
    if (!exported) return undefined;
    return describeExport(toSpecifier(file.fileName, home.fileName, imports), exported, wanted);
  };

  const find = (wanted: Wanted): Reference | undefined =>
    findInScope(wanted) ?? findInNamespace(wanted) ?? findInImportedModule(wanted);

  const nameType = (type: Type): TypeExpression | undefined => {
    const { name } = type;
    if (name === undefined) return undefined;
    const original = originalOf(type);
    const matches = (symbol: ts.Symbol) => checker.getDeclaredTypeOfSymbol(symbol) === original;
    const reference = find({ name, isValue: false, matches });
    return reference && { kind: 'named', reference };
  };

  const nameClass = (type: Type): Reference | undefined => {
    const own = originalOf(type).getSymbol();
    if (!own || !type.class) return undefined;
    const wanted = {
      name: type.class.name,
      isValue: true,
      matches: (symbol: ts.Symbol) => symbol === own,
    };
    return find(wanted) ?? findInOwnFile(own, wanted);
  };

  return { nameType: memoize(nameType), nameClass: memoize(nameClass) };
}

/** If its name is taken, a class is `UserClass`, and a type of `./api.js` is `ApiUser`. */
function describeExport(module: string, exported: string, { name, isValue }: Wanted): Export {
  const origin = toCasing(/[a-z][\w-]*/i.exec(basename(module))?.[0] ?? '', 'pascal');
  const alias = isValue ? `${name}Class` : `${origin.replace(/\W/g, '')}${name}`;
  return { module, exported, names: [name, alias] };
}

function bindsOnlyType({ namespace, isTypeOnly, bindings }: Import, name: string): boolean {
  if (namespace === name) return isTypeOnly;
  return bindings.some((binding) => binding.local === name && binding.isTypeOnly);
}

/** In `Stripe.Checkout.Session`, each of the three names may hold the type of a field. */
function listNamespaces({ syntax }: Project, node: ts.TypeNode): ts.Node[] {
  const references = [node, ...findNodes(node, syntax.isTypeReferenceNode)];
  const withOuter = (name: ts.EntityName): ts.Node[] =>
    syntax.isQualifiedName(name) ? [name, ...withOuter(name.left)] : [name];
  return references
    .filter(syntax.isTypeReferenceNode)
    .flatMap(({ typeName }) => withOuter(typeName));
}

/** A relative import, with the kind of extension that the file's others have. */
function toSpecifier(from: string, to: string, imports: readonly Import[]): string {
  const path = relative(dirname(from), to).replaceAll(sep, '/');
  const specifier = path.startsWith('../') ? path : `./${path}`;
  const example = imports.find(({ module }) => module.startsWith('.'))?.module ?? '.js';
  if (/\.[cm]?tsx?$/.test(example)) return specifier;
  if (/\.[cm]?jsx?$/.test(example)) return specifier.replace(/\.([cm]?)tsx?$/, '.$1js');
  return specifier.replace(/\.tsx?$/, '');
}
