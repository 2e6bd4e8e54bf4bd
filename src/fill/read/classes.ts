import type ts from 'typescript';
import type { Project } from '../compiler/compiler.js';
import type { Class } from '../model/type.js';

export function readClass(project: Project, symbol: ts.Symbol): Class {
  const { syntax, checker } = project;
  const members = checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol));
  const isPrivateData = (member: ts.Symbol): boolean =>
    (member.flags & syntax.SymbolFlags.Property) !== 0 && !isPublic(project, member);
  return {
    name: readClassName(project, symbol),
    isFreeToConstruct: isFreeToConstruct(project, symbol),
    hasPrivateData: members.some(isPrivateData),
  };
}

export function isPublic(project: Project, member: ts.Symbol): boolean {
  const isHashPrivate = `${member.escapedName}`.startsWith('__#');
  return !isHashPrivate && !isRestricted(project, project.inspector.declarationOf(member));
}

/** The symbol of `export default class User` is called `default`. */
function readClassName({ inspector }: Project, symbol: ts.Symbol): string {
  const declaration = inspector.declarationOf(symbol) as ts.ClassDeclaration | undefined;
  return declaration?.name?.text ?? 'Target';
}

function isFreeToConstruct(project: Project, symbol: ts.Symbol): boolean {
  const { syntax, checker, inspector } = project;
  const own = inspector.declarationOf(symbol);
  if (hasModifier(own, syntax.SyntaxKind.AbstractKeyword)) return false;
  // In a source file, `declare class` emits no code.
  const isAmbient = hasModifier(own, syntax.SyntaxKind.DeclareKeyword);
  if (isAmbient && !own?.getSourceFile().isDeclarationFile) return false;
  const staticSide = checker.getTypeOfSymbol(symbol);
  return checker
    .getSignaturesOfType(staticSide, syntax.SignatureKind.Construct)
    .some((signature) => {
      const declaration = inspector.declarationOf(signature) as
        | ts.ConstructorDeclaration
        | undefined;
      if (!declaration) return true;
      return !isRestricted(project, declaration) && declaration.parameters.every(mayBeLeftOut);
    });
}

function mayBeLeftOut(parameter: ts.ParameterDeclaration): boolean {
  return Boolean(parameter.questionToken ?? parameter.initializer ?? parameter.dotDotDotToken);
}

function isRestricted({ syntax }: Project, declaration: ts.Declaration | undefined): boolean {
  const { PrivateKeyword, ProtectedKeyword } = syntax.SyntaxKind;
  return hasModifier(declaration, PrivateKeyword) || hasModifier(declaration, ProtectedKeyword);
}

function hasModifier(declaration: ts.Declaration | undefined, keyword: ts.SyntaxKind): boolean {
  const modifiers = (declaration as ts.HasModifiers | undefined)?.modifiers;
  return modifiers?.some(({ kind }) => kind === keyword) ?? false;
}
