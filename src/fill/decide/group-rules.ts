import type { Keys } from '../model/definition.js';
import type { Rule, Step } from '../model/filling.js';
import { findCasing } from './match-key.js';

/** A value that goes from one path to another. */
export interface Move {
  readonly to: Keys;
  readonly from: Keys;
  readonly step: Step | undefined;
}

/** The copies without a step come first, one rule for each casing. The others keep their order. */
export function groupRules(moves: readonly Move[]): Rule[] {
  const groups = new Map<string | undefined, Rule & { kind: 'copy' }>();
  const others: Rule[] = [];
  for (const rule of moves.map(toRule)) {
    if (rule.kind === 'copy' && !rule.step) {
      const before = groups.get(rule.casing)?.keys ?? [];
      groups.set(rule.casing, { ...rule, keys: [...before, ...rule.keys] });
    } else {
      others.push(rule);
    }
  }
  return [...groups.values(), ...others];
}

function toRule({ to, from, step }: Move): Rule {
  const [key = '', sourceKey = ''] = [to[0], from[0]];
  const casing = key === sourceKey ? undefined : findCasing(key, sourceKey);
  const isCopy = to.length === 1 && (key === sourceKey || casing !== undefined);
  return isCopy ? { kind: 'copy', casing, keys: [key], step } : { kind: 'field', to, from, step };
}
