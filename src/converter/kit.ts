import { type Casing, toCasing } from '../core/casing.js';
import { assertFunction, assertType, wrongKind } from '../core/issues.js';
import { parsePath, segment } from '../core/path.js';
import type { Callback, FieldRule, HookRule, PlanRule } from '../core/plan.js';

/** Flattens what a definition gave. A `copy` of several keys is several rules. */
export function rulesOf<R = PlanRule>(list: unknown): R[] {
  const rules: unknown[] = Array.isArray(list) ? list.flat() : [list];
  for (const rule of rules)
    if (!(rule as PlanRule | undefined)?.kind) throw wrongKind('a list of rules', rule, 'INVALID_FIELD');
  return rules as R[];
}

export function fieldRule(to: string, from: string | string[] | Callback, step?: Callback): FieldRule {
  const target = parsePath(to);
  if (typeof from === 'function') return { kind: 'field', to: target, from: [], fn: from, several: false };
  const several = Array.isArray(from);
  if (several || step !== undefined) assertFunction(step, `the step for ${to}`);
  return { kind: 'field', to: target, from: (several ? from : [from]).map(parsePath), fn: step, several };
}

/** Makes `copy` and its siblings, from the rule that copies one key. */
export function copyWith<R>(make: (rule: FieldRule) => R): unknown {
  const copy =
    (casing?: Casing) =>
    (...keys: string[]): R[] =>
      keys.map((key) => {
        assertType(key, 'string', 'a key');
        const from = [[segment(casing ? toCasing(key, casing) : key)]];
        return make({ kind: 'field', to: [segment(key)], from, fn: undefined, several: false });
      });
  return Object.assign(copy(), {
    snake: copy('snake'),
    kebab: copy('kebab'),
    pascal: copy('pascal'),
    camel: copy('camel'),
  });
}

export function hookRule(kind: HookRule['kind'], fn: Callback): HookRule {
  assertFunction(fn, `the argument of ${kind}`);
  return { kind, fn };
}

/** Makes the rule makers. They hold no state: `Kit` gives them their types. */
export function createKit(): Record<string, unknown> {
  const branch = (rules: unknown): PlanRule[] => rulesOf(typeof rules === 'function' ? rules(kit) : rules);
  const kit = {
    field: fieldRule,
    copy: copyWith((rule) => rule),
    obj: (fn: Callback): PlanRule => hookRule('obj', fn),
    pre: (fn: Callback): PlanRule => hookRule('pre', fn),
    post: (fn: Callback): PlanRule => hookRule('post', fn),
    add: (fn: Callback): PlanRule => hookRule('add', fn),
    when: (fn: Callback, rules: unknown, otherwise: unknown = []): PlanRule => {
      assertFunction(fn, 'the test of when');
      return { kind: 'when', fn, rules: branch(rules), otherwise: branch(otherwise) };
    },
    ignore: (...keys: string[]): PlanRule => ({ kind: 'ignore', keys }),
  };
  return kit;
}
