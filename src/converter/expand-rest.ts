// Which keys `copy.rest` copies. The compiler's twin is `types/rest-check.ts`, with
// `types/names.ts`.

import { definitionError } from '../core/issues.js';
import { firstKey } from '../core/path.js';
import { allRules, type FieldRule, listTargets } from '../core/plan.js';
import { isPlanRule, type RestRule, type WrittenRule } from './written-rule.js';

/** `opposite` is the rules of a pair's other direction, whose source is this one's target. */
export function expandRest(
  { copies }: RestRule,
  rules: readonly WrittenRule[],
  opposite: readonly WrittenRule[],
): FieldRule[] {
  const sourceKeys = new Set([...listRead(rules), ...listSettled(opposite)]);
  const targetKeys = new Set([...listSettled(rules), ...listRead(opposite)]);
  const byTarget = new Map<string, FieldRule>();
  for (const copy of copies) {
    const key = firstKey(copy.to);
    if (targetKeys.has(key) || sourceKeys.has(sourceKeyOf(copy))) continue;
    const twin = byTarget.get(key);
    if (twin && sourceKeyOf(twin) !== sourceKeyOf(copy)) {
      throw definitionError(`two keys of the shape of rest give ${key}: ignore one of them`);
    }
    byTarget.set(key, copy);
  }
  if (byTarget.size > 0 && [...rules, ...opposite].some(includesObj)) {
    throw definitionError(
      'rest cannot tell which keys an included obj rule sets: name the other keys in copy',
    );
  }
  return [...byTarget.values()];
}

function sourceKeyOf({ from: [path = []] }: FieldRule): string {
  return firstKey(path);
}

/**
 * The source keys that paths read or `ignore` names. Those of an included converter do not count.
 */
function listRead(rules: readonly WrittenRule[]): string[] {
  return allRules(rules.filter(isPlanRule)).flatMap((rule) => {
    if (rule.kind === 'ignore') return rule.keys;
    return rule.kind === 'field' ? rule.from.map(firstKey) : [];
  });
}

/** The target keys that are set, skipped or included. */
function listSettled(rules: readonly WrittenRule[]): string[] {
  const included = rules.flatMap((rule) => (rule.kind === 'include' ? rule.keys : []));
  return [...listTargets(rules.filter(isPlanRule)).map(firstKey), ...included];
}

function includesObj(rule: WrittenRule): boolean {
  return rule.kind === 'include' && allRules(rule.plan.rules).some(({ kind }) => kind === 'obj');
}
