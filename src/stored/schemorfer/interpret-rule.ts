import type { Callback } from '../../core/plan.js';
import { clone } from '../../util/clone.js';
import type { Constant } from '../../util/constants.js';
import type { FunctionFor } from '../functions-for.js';
import type { Operand, Rule, Test } from './rule.js';

/** The reference for what a rule means. The function takes the values of the rule's sources, then the whole source. */
export function interpretRule(rule: Rule, functionFor: FunctionFor, keepNulls: boolean): Callback {
  const { sources, from, fallback, choice, renames } = rule;
  const apply = rule.apply && functionFor(rule.apply);
  const testOf = (test: Test): ((values: unknown[]) => unknown) => {
    const { source } = test;
    if (test.kind === 'is') return (values) => test.values.has(values[source] as Constant);
    if (test.kind === 'typeof')
      return (values) => values[source] !== null && typeof values[source] === test.type;
    const condition = functionFor(test.code);
    return (values) => condition(values[source], values[sources.length]);
  };
  const tests = choice?.tests.map(testOf) ?? [];

  return (...values) => {
    let value = from === undefined ? undefined : values[from];
    if (fallback !== undefined && (value == null || value === '')) value = clone(fallback);
    const operand: Operand | undefined = tests.every((test) => test(values))
      ? choice?.passed
      : choice?.failed;
    if (operand) value = 'source' in operand ? values[operand.source] : clone(operand.value);
    if (renames?.has(value as Constant)) value = clone(renames.get(value as Constant));
    if (apply && value != null) value = apply(value);
    return keepNulls ? value : (value ?? undefined);
  };
}
