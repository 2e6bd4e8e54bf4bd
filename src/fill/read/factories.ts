// Finds the calls of the four factories. A call is known by the type of what it calls, so a renamed
// import, a namespace and a re-export all count, and a user's own `createPair` does not.

import type ts from 'typescript';
import { findNodes } from './syntax.js';
import type { TypeReader } from './types.js';

const FACTORIES = {
  createConverter: { isPair: false, isAsync: false },
  createAsyncConverter: { isPair: false, isAsync: true },
  createPair: { isPair: true, isAsync: false },
  createAsyncPair: { isPair: true, isAsync: true },
};

export interface FactoryCall {
  readonly call: ts.CallExpression;
  readonly typeNodes: readonly [from: ts.TypeNode, to: ts.TypeNode, ...context: ts.TypeNode[]];
  readonly isPair: boolean;
  readonly isAsync: boolean;
}

export function findFactoryCalls(
  { project, isOurs }: TypeReader,
  file: ts.SourceFile,
): FactoryCall[] {
  const { syntax, checker } = project;
  return findNodes(file, syntax.isCallExpression).flatMap((call) => {
    const [from, to, ...context] = call.typeArguments ?? [];
    if (!from || !to) return [];
    const factory = checker.getTypeAtLocation(call.expression).getSymbol();
    if (!factory || !Object.hasOwn(FACTORIES, factory.name) || !isOurs(factory)) return [];
    const kind = FACTORIES[factory.name as keyof typeof FACTORIES];
    return [{ call, typeNodes: [from, to, ...context] as const, ...kind }];
  });
}
