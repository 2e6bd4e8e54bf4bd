import type { Keys } from '../core/issues.js';
import { keysStartWith, listKeys } from '../core/path.js';
import { allRules, type Plan } from '../core/plan.js';
import { getShape, listBranches } from '../core/shape.js';

/** The side on which the answer lies. */
type Side = 'source' | 'target';

/** Follows a path on one side of a step to the other side, as far as the rules show it. */
export function tracePath(step: unknown, keys: Keys, side: Side): Keys {
  const shape = getShape(step);
  if (!shape || !keys.length) return [];
  switch (shape.kind) {
    case 'converter':
      return tracePlan(shape.plan, keys, side);
    case 'each':
    case 'record':
      return [...keys.slice(0, 1), ...tracePath(shape.step, keys.slice(1), side)];
    case 'optional':
    case 'nullable':
    case 'nullAsUndefined':
    case 'through':
    case 'withContext':
    case 'validated':
      return tracePath(shape.step, keys, side);
    case 'lazy':
      return tracePath(shape.resolve(), keys, side);
    case 'withDefault':
    case 'orElse':
    case 'check':
    case 'schema':
      return keys;
    case 'union': {
      const { tag, targetTag = tag } = shape;
      const [near, far] = side === 'target' ? [tag, targetTag] : [targetTag, tag];
      if (keysStartWith(keys, [near])) return [far];
      const paths = listBranches(shape).map((branch) => tracePath(branch, keys, side));
      return findCommonPrefix(paths.filter((path) => path.length));
    }
    default:
      return [];
  }
}

function tracePlan(plan: Plan, keys: Keys, side: Side): Keys {
  const below: Keys[] = [];
  for (const rule of allRules(plan.rules)) {
    if (rule.kind !== 'field') continue;
    // A value that is made of several sources leads back to no one of them.
    if (side === 'source' && rule.from.length > 1) continue;
    for (const from of rule.from) {
      const near = listKeys(side === 'target' ? from : rule.to);
      const far = listKeys(side === 'target' ? rule.to : from);
      if (keysStartWith(keys, near)) {
        if (rule.several) return far;
        const rest = keys.slice(near.length);
        const tracedRest = rule.fn ? tracePath(rule.fn, rest, side) : rest;
        return [...far, ...tracedRest];
      }
      if (keysStartWith(near, keys)) below.push(far);
    }
  }
  // The path is a parent of several fields, and stands for what they have in common.
  return findCommonPrefix(below);
}

function findCommonPrefix([first = [], ...others]: readonly Keys[]): Keys {
  const end = first.findIndex((key, depth) => others.some((other) => other[depth] !== key));
  return end < 0 ? first : first.slice(0, end);
}
