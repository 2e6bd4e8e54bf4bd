// Lists the constants and imports that the statements of a block can name.

import type ts from 'typescript';
import type { Project, Syntax } from '../compiler/compiler.js';
import { importsOnlyTypes, listImportedNames } from './imports.js';
import { type Block, listStatementsAround } from './syntax.js';

export interface Value {
  /** How to write it: `toUser`, or `users.toUser` for a member of a namespace. */
  readonly text: string;
  /** Where the first name of that is declared. */
  readonly name: ts.Identifier;
  readonly symbol: ts.Symbol;
  readonly importedBy?: ts.ImportDeclaration;
}

export function listValuesInScope(project: Project, block: Block): Value[] {
  const { syntax } = project;
  const outer = syntax.isSourceFile(block) ? [] : listStatementsAround(syntax, block);
  return [block, ...outer.map(({ parent }) => parent as Block)]
    .flatMap(({ statements }) => [...statements])
    .flatMap((statement) => {
      if (syntax.isImportDeclaration(statement)) return listImported(project, statement);
      if (!syntax.isVariableStatement(statement)) return [];
      const { declarations } = statement.declarationList;
      return toValues(
        project,
        declarations.flatMap(({ name }) => listBound(syntax, name)),
      );
    });
}

function listBound(syntax: Syntax, name: ts.BindingName): ts.Identifier[] {
  if (syntax.isIdentifier(name)) return [name];
  if (!syntax.isObjectBindingPattern(name)) return [];
  return name.elements.flatMap((element) => listBound(syntax, element.name));
}

function toValues({ checker }: Project, names: readonly ts.Identifier[]): Value[] {
  return names.flatMap((name) => {
    const symbol = checker.getSymbolAtLocation(name);
    return symbol ? [{ text: name.text, name, symbol }] : [];
  });
}

function listImported(project: Project, importedBy: ts.ImportDeclaration): Value[] {
  const names = listImportedNames(project.syntax, importedBy).filter(
    ({ isTypeOnly }) => !isTypeOnly,
  );
  const named = toValues(
    project,
    names.map(({ local }) => local),
  );
  return [...named, ...listNamespaceMembers(project, importedBy)].map((value) => ({
    ...value,
    importedBy,
  }));
}

/** A package is left out: it may have hundreds of exports, and they are not the project's own. */
function listNamespaceMembers(project: Project, declaration: ts.ImportDeclaration): Value[] {
  const { syntax, checker, inspector } = project;
  const bindings = declaration.importClause?.namedBindings;
  if (!bindings || !syntax.isNamespaceImport(bindings) || importsOnlyTypes(syntax, declaration)) {
    return [];
  }
  const module = checker.getSymbolAtLocation(declaration.moduleSpecifier);
  if (!module || inspector.fileOf(module)?.includes('/node_modules/')) return [];
  const { name } = bindings;
  return checker
    .getExportsOfModule(module)
    .map((symbol) => ({ text: `${name.text}.${symbol.name}`, name, symbol }));
}
