import type ts from 'typescript';
import { memoize } from '../../util/memoize.js';
import type { Project } from '../compiler/compiler.js';
import type { Import } from '../model/code.js';
import type { Definition, Side, Unfollowed } from '../model/definition.js';
import { toSide } from '../model/place.js';
import { mayBeAbsent, type Slot, type Type } from '../model/type.js';
import { readCallback } from './callback.js';
import { CannotFollow } from './cannot-follow.js';
import { type FactoryCall, findFactoryCalls } from './factories.js';
import { listKnownConverters } from './known-converters.js';
import { readOptions } from './options.js';
import { readRules } from './rules.js';
import { readScope, type Surroundings } from './scope.js';
import {
  type Block,
  findNodes,
  findVariable,
  spanOf,
  toCommaList,
  withWrappers,
} from './syntax.js';
import type { TypeReader } from './types.js';

interface Found {
  readonly definitions: Definition[];
  readonly unfollowed: Unfollowed[];
}

export function findDefinitions(
  types: TypeReader,
  file: ts.SourceFile,
  imports: readonly Import[],
): Found {
  const { project } = types;
  const found: Found = { definitions: [], unfollowed: [] };
  // It is asked only when all the definitions have been found.
  const listConverters = memoize((block: Block) =>
    listKnownConverters(types, block, found.definitions),
  );
  const surroundings = { imports, listConverters };
  const leave = (call: ts.Node, reason: string): void => {
    const name = findVariable(project.syntax, call)?.name.text;
    found.unfollowed.push({ ...spanOf(call), name, reason });
  };

  for (const factory of findFactoryCalls(types, file)) {
    if (factory.call.arguments.length > 0) {
      leave(factory.call, 'its rules are not in a second call, as in <From, To>()(() => [])');
      continue;
    }
    const entry = readEntry(project, factory);
    if (!entry) continue;
    const calls = findSecondCalls(project, factory.call);
    if (calls.length === 0) leave(factory.call, 'this file gives it no rules: add (() => [])');
    for (const call of calls) {
      try {
        found.definitions.push({ entry, ...readDefinition(types, factory, call, surroundings) });
      } catch (error) {
        if (!(error instanceof CannotFollow)) throw error;
        leave(call, error.message);
      }
    }
  }
  found.definitions.sort((one, other) => one.start - other.start);
  return found;
}

/**
 * The last type argument of a `DefineConverter` or a `DefinePair`. An inferred target has neither.
 */
function readEntry(project: Project, { call }: FactoryCall): Definition['entry'] | undefined {
  const { checker, inspector } = project;
  const define = checker.getTypeAtLocation(call);
  const name = define.getSymbol()?.name;
  const [, , , , strict] = inspector.typeArgumentsOf(define);
  if (!strict || (name !== 'DefineConverter' && name !== 'DefinePair')) return undefined;
  return checker.typeToString(strict) === 'true' ? 'mapwright/strict' : 'mapwright';
}

/**
 * The calls that give the rules: `first()(…)`, or each `define(…)` after `const define = first()`.
 */
function findSecondCalls({ syntax, checker }: Project, first: ts.Node): ts.CallExpression[] {
  const callee = withWrappers(syntax, first);
  const { parent } = callee;
  if (syntax.isCallExpression(parent) && parent.expression === callee) return [parent];
  const name = findVariable(syntax, first)?.name;
  if (!name) return [];
  return findNodes(first.getSourceFile(), syntax.isCallExpression).filter(
    ({ expression }) =>
      syntax.isIdentifier(expression) &&
      expression.text === name.text &&
      checker.getSymbolAtLocation(expression) === checker.getSymbolAtLocation(name),
  );
}

function readDefinition(
  types: TypeReader,
  { call: first, typeNodes, isPair, isAsync }: FactoryCall,
  call: ts.CallExpression,
  surroundings: Surroundings,
): Omit<Definition, 'entry'> {
  const { project } = types;
  const [callback, options] = call.arguments;
  if (!callback) throw new CannotFollow('its second call is empty: write (() => [])');
  const from = readSide(types, typeNodes[0], { role: 'source', isRead: true, isBuilt: isPair });
  const to = readSide(types, typeNodes[1], { role: 'target', isRead: isPair, isBuilt: true });
  const { list, kit } = readCallback(project.syntax, callback);
  const named = readRules(project, list, kit);
  const { settings, written } = readOptions(types, options, isPair);
  const variable = findVariable(project.syntax, call);
  return {
    ...spanOf(call),
    name: variable?.name.text,
    declaredAt: variable?.getStart(),
    isPair,
    isAsync,
    isBlank: list.elements.length === 0 && !options,
    from,
    to,
    ways: {
      forward: { ...named.forward, ...settings.forward },
      reverse: { ...named.reverse, ...settings.reverse },
    },
    scope: readScope(types, { call, list, typeNodes }, surroundings),
    site: {
      factory: first.expression.getText(),
      typeArguments: typeNodes.map((node) => node.getText()),
      context: typeNodes[2]?.getText(),
      annotationAt: variable && !variable.type ? variable.name.end : undefined,
      callback: spanOf(callback),
      kit,
      rules: toCommaList(list, list.elements),
      options: written,
    },
  };
}

interface Usage {
  readonly role: 'source' | 'target';
  readonly isRead: boolean;
  readonly isBuilt: boolean;
}

function readSide(types: TypeReader, node: ts.TypeNode, usage: Usage): Side {
  const { syntax, checker } = types.project;
  const slot = types.readSlot(checker.getTypeFromTypeNode(node));
  const fault = findFault(slot, usage);
  if (fault) throw new CannotFollow(`its ${usage.role} ${fault}`);

  const { TypeReference, TypeLiteral, IndexedAccessType } = syntax.SyntaxKind;
  const isCompound = ![TypeReference, TypeLiteral, IndexedAccessType].includes(node.kind);
  return toSide({ ...slot, expression: { kind: 'written', text: node.getText(), isCompound } });
}

function findFault(slot: Slot, { isRead, isBuilt }: Usage): string | undefined {
  const { type } = slot;
  if (type.isUnresolved) return 'is not found: mend the import, or build the project that has it';
  if (isRead && mayBeAbsent(slot)) return 'may be null or undefined';
  if (isBuilt && type.kind === 'union') return 'is a union';
  const hasFields = ({ kind }: Type) => kind === 'object' || (kind === 'dictionary' && !isBuilt);
  if (type.isNever || !type.members.every(hasFields)) {
    return `is ${type.text}, which has no fields to map`;
  }
  return undefined;
}
