import type { FieldRule, Plan, PlanRule } from '../core/plan.js';

/** `copy.rest`: a copy for each key of its shape. Those that no other rule names are kept. */
export interface RestRule {
  readonly kind: 'rest';
  readonly copies: readonly FieldRule[];
}

export interface IncludeRule {
  readonly kind: 'include';
  /** The plan of the included converter, less what `except` leaves out. */
  readonly plan: Plan;
  /** The top-level keys of its target, those in `except` among them. */
  readonly keys: readonly string[];
  /** In a pair, refuses other rules that do not make up for what `except` takes from the wire. */
  readonly assertReplaced?: (others: readonly PlanRule[]) => void;
}

/** A rule as a definition gives it. `rest` and `include` are replaced before there is a plan. */
export type WrittenRule = PlanRule | RestRule | IncludeRule;

export function isPlanRule(rule: WrittenRule): rule is PlanRule {
  return rule.kind !== 'rest' && rule.kind !== 'include';
}
