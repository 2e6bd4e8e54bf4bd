import type ts from 'typescript';
import type { Syntax } from '../compiler/compiler.js';
import type { Import, Span } from '../model/code.js';
import type { Definition, KnownConverter, Scope } from '../model/definition.js';
import { listKnownConverters } from './known-converters.js';
import { createNamer } from './names.js';
import { listStatementsAround, spanOf } from './syntax.js';
import type { TypeReader } from './types.js';

export interface Surroundings {
  readonly imports: readonly Import[];
  /** All those of the file, by the time that the scope is asked anything. */
  readonly definitions: readonly Definition[];
}

interface Nodes {
  readonly call: ts.Node;
  readonly list: ts.Node;
  readonly typeNodes: readonly ts.TypeNode[];
}

export function readScope(
  types: TypeReader,
  { call, list, typeNodes }: Nodes,
  { imports, definitions }: Surroundings,
): Scope {
  const { syntax } = types.project;
  const statements = listStatementsAround(syntax, call);
  const [statement = call] = statements;
  let converters: KnownConverter[] | undefined;
  return {
    after: statement.pos,
    block: spanOf(statement.parent),
    hoisted: findHoisted(syntax, statements),
    listConverters() {
      converters ??= listKnownConverters(types, { call, list }, definitions);
      return converters;
    },
    ...createNamer(types.project, statement, typeNodes, imports),
  };
}

function findHoisted(syntax: Syntax, statements: readonly ts.Node[]): Span | undefined {
  const declaration = statements.find(({ kind }) => kind === syntax.SyntaxKind.FunctionDeclaration);
  return declaration && spanOf(declaration);
}
