import { assertFunction, definitionError, wrongKind } from '../core/issues.js';
import { parsePath } from '../core/path.js';
import type { Callback, FieldRule, HookRule, PlanRule } from '../core/plan.js';
import { type CopyMakers, createCopyMakers } from './copy.js';
import { include } from './include.js';
import type { Kit, Makers } from './types/kit.js';
import { isPlanRule, type WrittenRule } from './written-rule.js';

/** Flattens what a definition gave. A `copy` of several keys is several rules. */
export function flattenRules(list: unknown): WrittenRule[] {
  const rules = [list].flat(2) as WrittenRule[];
  for (const rule of rules) {
    if (!rule?.kind) throw wrongKind('a list of rules', rule, 'INVALID_FIELD');
  }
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

function hookRule(kind: HookRule['kind'], fn: Callback): HookRule {
  assertFunction(fn, `the ${kind} rule`);
  return { kind, fn };
}

/** The rule makers as they are at run time. `Kit` gives them their public types. */
export interface RuleMakers extends Record<HookRule['kind'], (fn: Callback) => PlanRule> {
  field: typeof field;
  copy: CopyMakers;
  include: typeof include;
  when(test: Callback, rules: unknown, otherwise?: unknown): PlanRule;
  ignore(...keys: string[]): PlanRule;
  skip(...paths: string[]): PlanRule;
}

/** Does not compile unless `Names` are all among `Known`. */
type AssertAmong<Names extends Known, Known> = Names;

/** Ties the run time to the public types, so that no maker can be added to only some of them. */
export type MakersAgree = [
  AssertAmong<keyof Makers<0, 0, 0, 0, 0>, keyof RuleMakers>,
  AssertAmong<keyof RuleMakers, keyof Makers<0, 0, 0, 0, 0>>,
  AssertAmong<keyof RuleMakers, keyof Kit<0, 0>>,
];

export function createKit(): RuleMakers {
  const readBranch = (rules: unknown): PlanRule[] => {
    const written = flattenRules(typeof rules === 'function' ? rules(kit) : rules);
    if (written.every(isPlanRule)) return written;
    throw definitionError('a when cannot hold include or rest: put them in the list itself');
  };
  const kit: RuleMakers = {
    field,
    copy: createCopyMakers(),
    include,
    obj: (fn) => hookRule('obj', fn),
    pre: (fn) => hookRule('pre', fn),
    post: (fn) => hookRule('post', fn),
    add: (fn) => hookRule('add', fn),
    when: (fn, rules, otherwise = []) => {
      assertFunction(fn, 'the when rule');
      return { kind: 'when', fn, rules: readBranch(rules), otherwise: readBranch(otherwise) };
    },
    ignore: (...keys) => ({ kind: 'ignore', keys }),
    skip: (...paths) => ({ kind: 'skip', paths: paths.map(parsePath) }),
  };
  return kit;
}
