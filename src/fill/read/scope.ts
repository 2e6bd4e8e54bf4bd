import type ts from 'typescript';
import type { Syntax } from '../compiler/compiler.js';
import type { Import, Span } from '../model/code.js';
import type { KnownConverter, Scope } from '../model/definition.js';
import { isHiddenAt } from './known-converters.js';
import { createNamer } from './names.js';
import { type Block, listStatementsAround, spanOf } from './syntax.js';
import type { TypeReader } from './types.js';

export interface Surroundings {
  readonly imports: readonly Import[];
  listConverters(block: Block): readonly KnownConverter[];
}

interface Nodes {
  readonly call: ts.Node;
  readonly list: ts.Node;
  readonly typeNodes: readonly ts.TypeNode[];
}

export function readScope(
  types: TypeReader,
  { call, list, typeNodes }: Nodes,
  { imports, listConverters }: Surroundings,
): Scope {
  const { syntax } = types.project;
  const statements = listStatementsAround(syntax, call);
  const [statement = call] = statements;
  return {
    after: statement.pos,
    block: spanOf(statement.parent),
    hoisted: findHoisted(syntax, statements),
    listConverters: () => listConverters(statement.parent as Block),
    hides: (converter) => isHiddenAt(types.project, converter, list),
    ...createNamer(types.project, statement, typeNodes, imports),
  };
}

function findHoisted(syntax: Syntax, statements: readonly ts.Node[]): Span | undefined {
  const declaration = statements.find(({ kind }) => kind === syntax.SyntaxKind.FunctionDeclaration);
  return declaration && spanOf(declaration);
}
