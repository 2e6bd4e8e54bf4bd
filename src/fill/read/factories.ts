// Finds the calls of the four factories. A call is known by the type of what it calls, so a renamed
// import, a namespace and a re-export all count, and a user's own `createPair` does not.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type ts from 'typescript';
import type { Project } from '../compiler/compiler.js';
import { findNodes } from './syntax.js';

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

export function findFactoryCalls(project: Project, file: ts.SourceFile): FactoryCall[] {
  const { syntax, checker } = project;
  return findNodes(file, syntax.isCallExpression).flatMap((call) => {
    const [from, to, ...context] = call.typeArguments ?? [];
    if (!from || !to) return [];
    const factory = checker.getTypeAtLocation(call.expression).getSymbol();
    if (!factory || !Object.hasOwn(FACTORIES, factory.name) || !isOurs(project, factory)) return [];
    const kind = FACTORIES[factory.name as keyof typeof FACTORIES];
    return [{ call, typeNodes: [from, to, ...context] as const, ...kind }];
  });
}

/** Whether a symbol is declared in this package. */
export function isOurs({ inspector }: Project, symbol: ts.Symbol): boolean {
  const file = inspector.fileOf(symbol);
  return file !== undefined && readPackageName(dirname(file)) === 'mapwright';
}

function readPackageName(folder: string): unknown {
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest)) {
    return folder === dirname(folder) ? undefined : readPackageName(dirname(folder));
  }
  try {
    return JSON.parse(readFileSync(manifest, 'utf8')).name;
  } catch {
    // Ours can be read.
    return undefined;
  }
}
