import type { Callback } from '../../core/plan.js';
import { clone } from '../../util/clone.js';
import type { Constant } from '../../util/constants.js';
import type { FunctionLookup } from '../function-lookup.js';
import type { IfTest, SchemorferRule } from './rule.js';

/**
 * The reference for what a rule means. The function takes the values of the rule's sources, then
 * the whole source.
 */
export function interpretRule(
  rule: SchemorferRule,
  findFunction: FunctionLookup,
  keepNulls: boolean,
): Callback {
  const { sources, from, fallback, conditional, renames } = rule;
  const apply = rule.apply && findFunction(rule.apply);
  const tests = conditional?.tests.map((test) => interpretTest(test, findFunction)) ?? [];

  return (...values) => {
    let value = from === undefined ? undefined : values[from];
    if (fallback !== undefined && (value == null || value === '')) value = clone(fallback);
    if (conditional) {
      const source = values[sources.length];
      const tested = values.map((given) => (given === undefined ? clone(fallback) : given));
      const holds = tests.every((test) => test(tested, source));
      const branch = holds ? conditional.ifTrue : conditional.ifFalse;
      if (branch) value = 'source' in branch ? values[branch.source] : clone(branch.value);
    }
    if (renames?.has(value as Constant)) value = clone(renames.get(value as Constant));
    if (apply && value != null) value = apply(value);
    return keepNulls ? value : (value ?? undefined);
  };
}

function interpretTest(
  test: IfTest,
  findFunction: FunctionLookup,
): (values: unknown[], source: unknown) => unknown {
  const index = test.source;
  switch (test.kind) {
    case 'is':
      return (values) => test.values.has(values[index] as Constant);
    case 'typeof':
      return (values) => values[index] !== null && typeof values[index] === test.type;
    case 'condition': {
      const condition = findFunction(test.code);
      return (values, source) => condition(values[index], source);
    }
  }
}
