import type ts from 'typescript';
import type { Project } from '../compiler/compiler.js';

/** What an import or a re-export stands for. */
export function resolveAlias({ syntax, checker }: Project, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & syntax.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function readProperty(
  { checker }: Project,
  type: ts.Type,
  key: string,
): ts.Type | undefined {
  const property = checker.getPropertyOfType(type, key);
  return property && checker.getTypeOfSymbol(property);
}

/** The members of a union. `never` has none, and any other type is its own. */
export function splitUnion({ syntax, inspector }: Project, type: ts.Type): readonly ts.Type[] {
  if (type.flags & syntax.TypeFlags.Never) return [];
  return type.flags & syntax.TypeFlags.Union ? inspector.membersOf(type) : [type];
}

export function splitIntersection(project: Project, type: ts.Type): readonly ts.Type[] {
  const isIntersection = type.flags & project.syntax.TypeFlags.Intersection;
  return isIntersection ? project.inspector.membersOf(type) : [type];
}

/** The text of a type such as `'id'`. */
export function readLiteral({ syntax }: Project, type: ts.Type): string | undefined {
  const isLiteral = type.flags & syntax.TypeFlags.StringLiteral;
  return isLiteral ? (type as ts.StringLiteralType).value : undefined;
}
