import { assertFunction, assertType, wrongKind } from '../core/issues.js';
import { parsePath, segment } from '../core/path.js';
import type { Callback, FieldRule, HookRule, PlanRule } from '../core/plan.js';
import { type Casing, toCasing } from '../util/casing.js';

/** Flattens what a definition gave. A `copy` of several keys is several rules. */
export function flattenRules(list: unknown): PlanRule[] {
  const rules = [list].flat(2) as PlanRule[];
  for (const rule of rules)
    if (!rule?.kind) throw wrongKind('a list of rules', rule, 'INVALID_FIELD');
  return rules;
}

/** A step that is left out moves the value as it is. One that is given as `undefined` must not. */
function field(to: string, from: string | string[] | Callback, ...step: [Callback?]): FieldRule {
  const [fn] = step;
  const hasStep = step.length > 0;
  if (from === undefined && !hasStep) assertFunction(from, `the rule for ${to}`);
  if (typeof from === 'function') return { kind: 'field', to: parsePath(to), from: [], fn: from };
  const several = Array.isArray(from);
  if (several || hasStep) assertFunction(fn, `the rule for ${to}`);
  const paths = several ? from.map(parsePath) : [parsePath(from)];
  return { kind: 'field', to: parsePath(to), from: paths, fn, several };
}

const copy =
  (casing?: Casing) =>
  (...keys: string[]): FieldRule[] =>
    keys.map((key) => {
      assertType(key, 'string', 'a key');
      return {
        kind: 'field',
        to: [segment(key)],
        from: [[segment(casing ? toCasing(key, casing) : key)]],
      };
    });

function hookRule(kind: HookRule['kind'], fn: Callback): HookRule {
  assertFunction(fn, `the ${kind} rule`);
  return { kind, fn };
}

/** The rule makers as they are at run time. `Kit` gives them their public types. */
export interface RuleMakers extends Record<HookRule['kind'], (fn: Callback) => PlanRule> {
  field: typeof field;
  copy: ReturnType<typeof copy> & Record<Casing, ReturnType<typeof copy>>;
  when(test: Callback, rules: unknown, otherwise?: unknown): PlanRule;
  ignore(...keys: string[]): PlanRule;
  skip(...paths: string[]): PlanRule;
}

export function createKit(): RuleMakers {
  const branch = (rules: unknown): PlanRule[] =>
    flattenRules(typeof rules === 'function' ? rules(kit) : rules);
  const kit: RuleMakers = {
    field,
    copy: Object.assign(copy(), {
      snake: copy('snake'),
      kebab: copy('kebab'),
      pascal: copy('pascal'),
      camel: copy('camel'),
    }),
    obj: (fn) => hookRule('obj', fn),
    pre: (fn) => hookRule('pre', fn),
    post: (fn) => hookRule('post', fn),
    add: (fn) => hookRule('add', fn),
    when: (fn, rules, otherwise = []) => {
      assertFunction(fn, 'the when rule');
      return { kind: 'when', fn, rules: branch(rules), otherwise: branch(otherwise) };
    },
    ignore: (...keys) => ({ kind: 'ignore', keys }),
    skip: (...paths) => ({ kind: 'skip', paths: paths.map(parsePath) }),
  };
  return kit;
}
