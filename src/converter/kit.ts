import { assertFunction, assertType, wrongKind } from '../core/issues.js';
import { parsePath, segment } from '../core/path.js';
import type { Callback, FieldRule, HookRule, PlanRule } from '../core/plan.js';
import { type Casing, toCasing } from '../util/casing.js';
import type { Kit, Makers } from './types/kit.js';

/** Flattens what a definition gave. A `copy` of several keys is several rules. */
export function flattenRules(list: unknown): PlanRule[] {
  const rules = [list].flat(2) as PlanRule[];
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

type CopyMaker = (...keys: string[]) => FieldRule[];

/** `casing` is the style in which the source spells the keys. */
function createCopy(casing?: Casing): CopyMaker {
  const copyKey = (key: string): FieldRule => {
    assertType(key, 'string', 'a key');
    const sourceKey = casing ? toCasing(key, casing) : key;
    return { kind: 'field', to: [segment(key)], from: [[segment(sourceKey)]] };
  };
  return (...keys) => keys.map(copyKey);
}

function hookRule(kind: HookRule['kind'], fn: Callback): HookRule {
  assertFunction(fn, `the ${kind} rule`);
  return { kind, fn };
}

/** The rule makers as they are at run time. `Kit` gives them their public types. */
export interface RuleMakers extends Record<HookRule['kind'], (fn: Callback) => PlanRule> {
  field: typeof field;
  copy: CopyMaker & Record<Casing, CopyMaker>;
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
  const readBranch = (rules: unknown): PlanRule[] =>
    flattenRules(typeof rules === 'function' ? rules(kit) : rules);
  const kit: RuleMakers = {
    field,
    copy: Object.assign(createCopy(), {
      snake: createCopy('snake'),
      kebab: createCopy('kebab'),
      pascal: createCopy('pascal'),
      camel: createCopy('camel'),
    }),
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
