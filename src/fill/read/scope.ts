import type ts from 'typescript';
import type { Import } from '../model/code.js';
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

export function readScope(
  types: TypeReader,
  call: ts.Node,
  typeNodes: readonly ts.TypeNode[],
  { imports, definitions }: Surroundings,
): Scope {
  const [statement = call] = listStatementsAround(types.project.syntax, call);
  let converters: KnownConverter[] | undefined;
  return {
    after: statement.pos,
    block: spanOf(statement.parent),
    listConverters() {
      converters ??= listKnownConverters(types, call, definitions);
      return converters;
    },
    ...createNamer(types.project, statement, typeNodes, imports),
  };
}
