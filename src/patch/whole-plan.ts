// How the plan of a patch form relates to the plan of the whole converter.

import type { Plan, PlanRule } from '../core/plan.js';

export interface PatchPlan extends Plan {
  /** The plan that this one was derived from. */
  readonly whole: Plan;
}

export function isPatchPlan(plan: Plan): plan is PatchPlan {
  return 'whole' in plan;
}

export function findWholePlan(plan: Plan): Plan {
  return isPatchPlan(plan) ? plan.whole : plan;
}

/** Whether a patch loses a rule's work. A function of the source cannot work from a part of it. */
export function isLeftOut(rule: PlanRule): boolean {
  switch (rule.kind) {
    case 'field':
      return rule.from.length === 0;
    case 'pre':
    case 'obj':
    case 'post':
    case 'add':
    case 'when':
      return true;
    case 'ignore':
    case 'skip':
      // These do nothing in a call.
      return false;
  }
}
