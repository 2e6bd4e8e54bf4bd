import type ts from 'typescript';
import type { Project } from '../compiler/compiler.js';
import { isOwnSource } from '../find-files.js';
import { importsOnlyTypes } from './imports.js';

/**
 * Whether the module of an import leads back to the importing file, so that either may load first.
 */
export function importsBack(project: Project, declaration: ts.ImportDeclaration): boolean {
  const reached = new Set(resolveModule(project, declaration));
  for (const file of reached) {
    const loaded = file.statements.flatMap((statement) => resolveModule(project, statement));
    for (const next of loaded) reached.add(next);
  }
  const { fileName } = declaration.getSourceFile();
  return [...reached].some((file) => file.fileName === fileName);
}

/** The project's file that a statement loads at run time, if there is one. */
function resolveModule(project: Project, statement: ts.Statement): ts.SourceFile[] {
  const { syntax, checker, inspector } = project;
  const loads =
    (syntax.isImportDeclaration(statement) && !importsOnlyTypes(syntax, statement)) ||
    (syntax.isExportDeclaration(statement) && !statement.isTypeOnly);
  const specifier = loads ? statement.moduleSpecifier : undefined;
  const module = specifier && checker.getSymbolAtLocation(specifier);
  if (!module || !isOwnSource(inspector.fileOf(module) ?? '')) return [];
  const file = inspector.declarationOf(module)?.getSourceFile();
  return file ? [file] : [];
}
