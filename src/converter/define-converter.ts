import { assertType } from '../core/issues.js';
import type { PlanOptions } from '../core/options.js';
import type { Timing } from '../core/plan.js';
import { compile } from '../engine/compile.js';
import { withSafe } from '../engine/safe.js';
import { createKit, flattenRules } from './kit.js';
import { planDefinition } from './plan-definition.js';

/** The runtime of the checked form. `DefineConverter` gives it its type. */
export function defineConverter(timing?: Timing): unknown {
  return (definition: (kit: unknown) => unknown, options?: PlanOptions): unknown => {
    assertType(definition, 'function', 'the definition');
    const rules = flattenRules(definition(createKit()));
    const plan = planDefinition(rules, options, timing);
    return withSafe(compile(plan));
  };
}
