import type ts from 'typescript';
import type { Syntax } from '../compiler/compiler.js';
import type { CommaList, Span } from '../model/code.js';

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}

export function toCommaList(node: ts.Node, items: readonly ts.Node[]): CommaList {
  const last = items[items.length - 1];
  return { ...spanOf(node), lastItem: last && spanOf(last) };
}

/** The nodes under `root` that pass a test. Those that `enters` refuses are not looked into. */
export function findNodes<Found extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
  enters: (node: ts.Node) => boolean = () => true,
): Found[] {
  const found: Found[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    if (enters(node)) node.forEachChild(visit);
  };
  root.forEachChild(visit);
  return found;
}

/** The identifiers under a node, but for those that only name a property. */
export function listMentions(syntax: Syntax, root: ts.Node): Set<string> {
  const namesProperty = (name: ts.Node): boolean => {
    const { parent } = name;
    const hasKey = syntax.isPropertyAccessExpression(parent) || syntax.isPropertyAssignment(parent);
    return hasKey && parent.name === name;
  };
  const names = findNodes(root, syntax.isIdentifier).filter((name) => !namesProperty(name));
  return new Set(names.map(({ text }) => text));
}

function isWrapper(
  syntax: Syntax,
  node: ts.Node,
): node is ts.ParenthesizedExpression | ts.AsExpression | ts.SatisfiesExpression {
  return (
    syntax.isParenthesizedExpression(node) ||
    syntax.isAsExpression(node) ||
    syntax.isSatisfiesExpression(node)
  );
}

/** The expression inside any parentheses, `as` and `satisfies`. */
export function unwrap(syntax: Syntax, node: ts.Node): ts.Node {
  return isWrapper(syntax, node) ? unwrap(syntax, node.expression) : node;
}

/** The expression with those around it. */
export function withWrappers(syntax: Syntax, node: ts.Node): ts.Node {
  return isWrapper(syntax, node.parent) ? withWrappers(syntax, node.parent) : node;
}

/** The declaration `name = expression`, if that is where an expression stands. */
export function findVariable(
  syntax: Syntax,
  expression: ts.Node,
): (ts.VariableDeclaration & { readonly name: ts.Identifier }) | undefined {
  const { parent } = withWrappers(syntax, expression);
  const isNamed = syntax.isVariableDeclaration(parent) && syntax.isIdentifier(parent.name);
  return isNamed ? (parent as ts.VariableDeclaration & { name: ts.Identifier }) : undefined;
}

export type Block = ts.SourceFile | ts.Block | ts.ModuleBlock;

/** The statements that hold a node, from the innermost out. The parent of each is a `Block`. */
export function listStatementsAround(syntax: Syntax, node: ts.Node): ts.Node[] {
  const { parent } = node;
  if (syntax.isSourceFile(parent)) return [node];
  const outer = listStatementsAround(syntax, parent);
  return syntax.isBlock(parent) || syntax.isModuleBlock(parent) ? [node, ...outer] : outer;
}
