// The rule `include`: what it takes from another converter.

import { assertOptions } from '../core/assert-options.js';
import { assertFunction, assertType, definitionError, wrongKind } from '../core/issues.js';
import { firstKey, type Path, segment, startsWith } from '../core/path.js';
import { allRules, listTargets, type Plan, type PlanRule } from '../core/plan.js';
import { getShape } from '../core/shape.js';
import { type Fields, isPlainObject } from '../util/objects.js';
import type { IncludeRule } from './written-rule.js';

export function include(converter: unknown, options?: unknown): IncludeRule {
  const keys = readExcept(options);
  return includeExcept(
    findPlan(converter),
    keys.map((key) => [segment(key)]),
  );
}

export function readExcept(options: unknown = {}): string[] {
  assertOptions(options, ['except'], 'include');
  return readExceptKeys((options as Fields).except);
}

export function readExceptKeys(except: unknown = []): string[] {
  if (!Array.isArray(except)) throw wrongKind('a list of keys as except', except, 'INVALID_FIELD');
  for (const key of except) assertType(key, 'string', 'a key');
  return except;
}

export function findPlan(converter: unknown): Plan {
  assertFunction(converter, 'the argument of include');
  const shape = getShape(converter);
  if (shape?.kind === 'validated') {
    throw definitionError(
      'include would lose the validators: include the converter itself, and validate the new one',
    );
  }
  if (shape?.kind !== 'converter') {
    throw definitionError(
      'include needs rules to work from: give it what createConverter or createPair made',
    );
  }
  // Each rule of a patch form stands under a `when`, which a patch of the new converter leaves out.
  if (isPatchForm(shape.plan)) {
    throw definitionError(
      'include takes no patch: include the converter itself, and patch the new one',
    );
  }
  return shape.plan;
}

function isPatchForm({ rules }: Plan): boolean {
  return allRules(rules).some((rule) => rule.kind === 'field' && rule.writesUndefined);
}

/** Leaves out the rules, defaults and required fields at or under some target paths. */
export function includeExcept(whole: Plan, except: readonly Path[]): IncludeRule {
  if (except.length > 0) assertSeparable(whole);
  const isKept = (path: Path): boolean => !except.some((left) => startsWith(path, left));
  const plan: Plan = {
    ...whole,
    rules: keepRules(whole.rules, isKept),
    defaults: whole.defaults && except.reduce(withoutPath, whole.defaults),
    requiredFields: whole.requiredFields?.filter((key) => isKept([segment(key)])),
  };
  const targets = [...listTargets(whole.rules), ...except];
  const keys = [...targets.map(firstKey), ...Object.keys(whole.defaults ?? {})];
  return { kind: 'include', plan, keys };
}

/** These rules do not say which keys they set or read, so no key can be taken from them. */
function assertSeparable({ rules }: Plan): void {
  for (const rule of allRules(rules)) {
    const readsTarget = rule.kind === 'add' && rule.fn.length > 2;
    if (rule.kind !== 'obj' && rule.kind !== 'post' && !readsTarget) continue;
    throw definitionError(
      `except cannot take a key from the included ${rule.kind} rule: include a converter without that rule`,
    );
  }
}

function keepRules(rules: readonly PlanRule[], isKept: (path: Path) => boolean): PlanRule[] {
  return rules.flatMap((rule) => keepRule(rule, isKept));
}

function keepRule(rule: PlanRule, isKept: (path: Path) => boolean): PlanRule | [] {
  switch (rule.kind) {
    case 'field':
      return isKept(rule.to) ? rule : [];
    case 'skip':
      return { ...rule, paths: rule.paths.filter(isKept) };
    case 'when':
      return {
        ...rule,
        rules: keepRules(rule.rules, isKept),
        otherwise: keepRules(rule.otherwise, isKept),
      };
    case 'pre':
    case 'obj':
    case 'post':
    case 'add':
    case 'ignore':
      return rule;
  }
}

function withoutPath(defaults: Fields, path: Path): Fields {
  const key = firstKey(path);
  const { [key]: inner, ...others } = defaults;
  if (path.length === 1) return others;
  return isPlainObject(inner)
    ? { ...defaults, [key]: withoutPath(inner, path.slice(1)) }
    : defaults;
}
