import type ts from 'typescript';
import type { Syntax } from '../compiler/compiler.js';
import type { Import } from '../model/code.js';
import { spanOf, toCommaList } from './syntax.js';

interface ImportedName {
  readonly exported: string;
  readonly local: ts.Identifier;
  readonly isTypeOnly: boolean;
}

export function readImports(syntax: Syntax, file: ts.SourceFile): Import[] {
  return file.statements.filter(syntax.isImportDeclaration).map((declaration) => {
    const named = declaration.importClause?.namedBindings;
    const names = listImportedNames(syntax, declaration);
    return {
      ...spanOf(declaration),
      module: (declaration.moduleSpecifier as ts.StringLiteral).text,
      isTypeOnly: importsOnlyTypes(syntax, declaration),
      namespace: named && syntax.isNamespaceImport(named) ? named.name.text : undefined,
      braces:
        named && syntax.isNamedImports(named) ? toCommaList(named, named.elements) : undefined,
      bindings: names.map((name) => ({ ...name, local: name.local.text })),
    };
  });
}

/** The default, and the names in braces. */
export function listImportedNames(
  syntax: Syntax,
  declaration: ts.ImportDeclaration,
): ImportedName[] {
  const { name, namedBindings: named } = declaration.importClause ?? {};
  const isTypeOnly = importsOnlyTypes(syntax, declaration);
  const inBraces = named && syntax.isNamedImports(named) ? named.elements : [];
  return [
    ...(name ? [{ exported: 'default', local: name, isTypeOnly }] : []),
    ...inBraces.map((element) => ({
      exported: (element.propertyName ?? element.name).text,
      local: element.name,
      isTypeOnly: isTypeOnly || element.isTypeOnly,
    })),
  ];
}

/** TypeScript 5.4 has only the first of these properties, and 7 only the second. */
export function importsOnlyTypes(syntax: Syntax, { importClause }: ts.ImportDeclaration): boolean {
  return importClause?.isTypeOnly || importClause?.phaseModifier === syntax.SyntaxKind.TypeKeyword;
}
