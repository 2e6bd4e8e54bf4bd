import type { Callback } from '../../core/plan.js';
import type { Scope } from '../../engine/codegen/scope.js';
import { findGenerator } from '../../engine/find-generator.js';
import { clone } from '../../util/clone.js';
import { isObject } from '../../util/objects.js';
import type { FunctionLookup } from '../function-lookup.js';
import {
  type IfBranch,
  type IfTest,
  type IfThenElse,
  listConditions,
  type SchemorferRule,
} from './rule.js';

/** Up to this many values, comparing each is quicker than a hash look-up. */
const MAX_COMPARISONS = 8;

/**
 * Writes what `interpretRule` does as one function. Of the map, its source holds only the names in
 * `TYPEOF_NAMES`.
 */
export function generateRule(
  rule: SchemorferRule,
  findFunction: FunctionLookup,
  keepNulls: boolean,
): Callback | undefined {
  const { sources, from, fallback, conditional, renames, apply } = rule;
  const parameters = sources.map((_, index) => `source${index}`);
  if (listConditions(rule).length) parameters.push('from');
  const write = (scope: Scope): string => `
      return function rule(${parameters.join(', ')}) {
        let value = ${from === undefined ? 'undefined' : `source${from}`};
        ${fallback === undefined ? '' : writeFallback(scope, fallback)}
        ${conditional ? writeIfThenElse(scope, conditional, fallback, findFunction) : ''}
        ${renames ? writeRenames(scope, renames) : ''}
        ${apply ? writeApply(scope, findFunction(apply)) : ''}
        return ${keepNulls ? 'value' : 'value ?? undefined'};
      };`;
  return findGenerator()?.generate({ name: 'rule', write, isUnique: true });
}

function writeFallback(scope: Scope, fallback: unknown): string {
  return `if (value == null || value === '') value = ${writeConstant(scope, fallback)};`;
}

function writeIfThenElse(
  scope: Scope,
  { tests, ifTrue, ifFalse }: IfThenElse,
  fallback: unknown,
  findFunction: FunctionLookup,
): string {
  const holds = tests.map((test) => writeIfTest(scope, test, fallback, findFunction)).join(' && ');
  return `value = ${holds} ? ${writeBranch(scope, ifTrue)} : ${writeBranch(scope, ifFalse)};`;
}

function writeIfTest(
  scope: Scope,
  test: IfTest,
  fallback: unknown,
  findFunction: FunctionLookup,
): string {
  const value = writeTestedValue(scope, `source${test.source}`, fallback);
  switch (test.kind) {
    case 'condition':
      return `${scope.bind('condition', findFunction(test.code))}(${value}, from)`;
    case 'typeof':
      return `${value} !== null && typeof ${value} === '${test.type}'`;
    case 'is': {
      if (test.values.size > MAX_COMPARISONS) {
        return `${scope.bind('allowed', test.values)}.has(${value})`;
      }
      const comparisons = [...test.values].map(
        (allowed) => `${value} === ${scope.bind('allowed', allowed)}`,
      );
      return `(${comparisons.join(' || ') || 'false'})`;
    }
  }
}

function writeTestedValue(scope: Scope, source: string, fallback: unknown): string {
  if (fallback === undefined) return source;
  return `(${source} === undefined ? ${writeConstant(scope, fallback)} : ${source})`;
}

function writeRenames(scope: Scope, renames: ReadonlyMap<unknown, unknown>): string {
  if (renames.size > MAX_COMPARISONS) {
    const table = scope.bind('renames', renames);
    const cloneName = scope.bind('clone', clone);
    return `if (${table}.has(value)) value = ${cloneName}(${table}.get(value));`;
  }
  const cases = [...renames].map(
    ([old, renamed]) =>
      `if (value === ${scope.bind('old', old)}) value = ${writeConstant(scope, renamed)};`,
  );
  return cases.join('\nelse ');
}

function writeApply(scope: Scope, apply: Callback): string {
  return `if (value != null) value = ${scope.bind('apply', apply)}(value);`;
}

function writeBranch(scope: Scope, branch: IfBranch | undefined): string {
  if (!branch) return 'value';
  return 'source' in branch ? `source${branch.source}` : writeConstant(scope, branch.value);
}

/** Each result gets its own copy of an object. */
function writeConstant(scope: Scope, value: unknown): string {
  const constant = scope.bind('constant', value);
  return isObject(value) ? `${scope.bind('clone', clone)}(${constant})` : constant;
}
