import type { Callback } from '../../core/plan.js';
import { generate, uniqueName } from '../../engine/codegen/generate.js';
import type { Scope } from '../../engine/codegen/scope.js';
import { clone } from '../../util/clone.js';
import { isObject } from '../../util/objects.js';
import type { FunctionFor } from '../functions-for.js';
import { type Choice, conditionsOf, type Operand, type Rule, type Test } from './rule.js';

/** Up to this many values, comparing each is quicker than a hash look-up. */
const FEW = 8;

/** Writes what `interpretRule` does as one function. Of the map, its source holds only the names in `TYPES`. */
export function generateRule(
  rule: Rule,
  functionFor: FunctionFor,
  keepNulls: boolean,
): Callback | undefined {
  const { sources, from, fallback, choice, renames, apply } = rule;
  const name = uniqueName('rule');
  const parameters = sources.map((_, index) => `source${index}`);
  if (conditionsOf(rule).length) parameters.push('from');
  return generate<Callback>(
    name,
    (scope) => `
      return function ${name}(${parameters.join(', ')}) {
        let value = ${from === undefined ? 'undefined' : `source${from}`};
        ${fallback === undefined ? '' : writeDefault(scope, fallback)}
        ${choice ? writeChoice(scope, choice, functionFor) : ''}
        ${renames ? writeRenames(scope, renames) : ''}
        ${apply ? `if (value != null) value = ${scope.bind('apply', functionFor(apply))}(value);` : ''}
        return ${keepNulls ? 'value' : 'value ?? undefined'};
      };`,
  );
}

function writeDefault(scope: Scope, fallback: unknown): string {
  return `if (value == null || value === '') value = ${writeConstant(scope, fallback)};`;
}

function writeChoice(
  scope: Scope,
  { tests, passed, failed }: Choice,
  functionFor: FunctionFor,
): string {
  const holds = tests.map((test) => writeTest(scope, test, functionFor)).join(' && ');
  return `value = ${holds} ? ${writeOperand(scope, passed)} : ${writeOperand(scope, failed)};`;
}

function writeTest(scope: Scope, test: Test, functionFor: FunctionFor): string {
  const value = `source${test.source}`;
  switch (test.kind) {
    case 'condition':
      return `${scope.bind('condition', functionFor(test.code))}(${value}, from)`;
    case 'typeof':
      return `${value} !== null && typeof ${value} === '${test.type}'`;
    case 'is': {
      if (test.values.size > FEW) return `${scope.bind('allowed', test.values)}.has(${value})`;
      const comparisons = [...test.values].map(
        (allowed) => `${value} === ${scope.bind('allowed', allowed)}`,
      );
      return `(${comparisons.join(' || ') || 'false'})`;
    }
  }
}

function writeRenames(scope: Scope, renames: ReadonlyMap<unknown, unknown>): string {
  if (renames.size > FEW) {
    const table = scope.bind('renames', renames);
    return `if (${table}.has(value)) value = ${scope.bind('clone', clone)}(${table}.get(value));`;
  }
  const cases = [...renames].map(
    ([old, renamed]) =>
      `if (value === ${scope.bind('old', old)}) value = ${writeConstant(scope, renamed)};`,
  );
  return cases.join('\nelse ');
}

function writeOperand(scope: Scope, operand: Operand | undefined): string {
  if (!operand) return 'value';
  return 'source' in operand ? `source${operand.source}` : writeConstant(scope, operand.value);
}

/** Each result gets its own copy of an object. */
function writeConstant(scope: Scope, value: unknown): string {
  const constant = scope.bind('constant', value);
  return isObject(value) ? `${scope.bind('clone', clone)}(${constant})` : constant;
}
