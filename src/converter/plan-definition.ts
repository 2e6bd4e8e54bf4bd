import type { PlanOptions } from '../core/options.js';
import type { Plan, PlanRule, Timing } from '../core/plan.js';
import { createPlan } from './create-plan.js';
import { expandRest } from './expand-rest.js';
import { assertKeepsMeaning, assertNoOverlap, joinOptions } from './join-included.js';
import { isPlanRule, type WrittenRule } from './written-rule.js';

/**
 * Makes the plan of a definition, with ordinary rules in place of each `rest` and `include`.
 * `opposite` is the rules of a pair's other direction.
 */
export function planDefinition(
  written: readonly WrittenRule[],
  options: PlanOptions = {},
  timing?: Timing,
  opposite: readonly WrittenRule[] = [],
): Plan {
  if (written.every(isPlanRule)) return createPlan(written, options, timing);
  const expand = (rule: WrittenRule): readonly PlanRule[] => {
    if (rule.kind === 'rest') return expandRest(rule, written, opposite);
    return rule.kind === 'include' ? rule.plan.rules : [rule];
  };
  const parts = written.map(expand);
  const own = createPlan(parts.flat(), options, timing);
  const included: Plan[] = [];
  for (const [index, rule] of written.entries()) {
    if (rule.kind !== 'include') continue;
    assertKeepsMeaning(rule.plan, own);
    const others = parts.filter((_part, other) => other !== index).flat();
    assertNoOverlap(rule.plan, others);
    rule.assertReplaced?.(others);
    included.push(rule.plan);
  }
  return joinOptions(own, included);
}
