import type ts from 'typescript';
import type { Import } from '../model/code.js';
import type { KnownConverter, Scope } from '../model/definition.js';
import { listKnownConverters } from './known-converters.js';
import { createNamer } from './names.js';
import { listStatementsAround, spanOf } from './syntax.js';
import type { TypeReader } from './types.js';

export function readScope(
  types: TypeReader,
  call: ts.Node,
  typeNodes: readonly ts.TypeNode[],
  imports: readonly Import[],
): Scope {
  const [statement = call] = listStatementsAround(types.project.syntax, call);
  let converters: KnownConverter[] | undefined;
  return {
    after: statement.pos,
    block: spanOf(statement.parent),
    listConverters() {
      converters ??= listKnownConverters(types, call);
      return converters;
    },
    ...createNamer(types.project, statement, typeNodes, imports),
  };
}
