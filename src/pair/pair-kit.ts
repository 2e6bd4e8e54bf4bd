import { isPair } from '../converter/directions.js';
import { createKit, flattenRules, type RuleMakers } from '../converter/kit.js';
import { definitionError, wrongStep } from '../core/issues.js';
import type { Path } from '../core/path.js';
import type { Callback, FieldRule, PlanRule } from '../core/plan.js';
import { getShape } from '../core/shape.js';

export type Direction = 'forward' | 'reverse';

/** A rule of a pair. One from a one-way kit says which way; any other is a field that serves both. */
type PairRule = PlanRule & { readonly only?: Direction };

/** Makes the rule makers of a pair. They hold no state: `PairKit` gives them their types. */
export function createPairKit(): unknown {
  const kit = createKit();
  const field = (to: string, from: string, ...step: [Callback?]): FieldRule => {
    const [pair] = step;
    if (step.length > 0 && pair === undefined)
      throw wrongStep(`a pair as the rule for ${to}`, pair);
    if (typeof from !== 'string' || (pair !== undefined && !isPair(pair))) {
      throw definitionError(
        `the rule for ${to} goes one way only: give it a pair, or use forward.field and reverse.field`,
      );
    }
    return kit.field(to, from, ...step);
  };
  return { field, copy: kit.copy, forward: oneWayKit('forward'), reverse: oneWayKit('reverse') };
}

/** Changes a fresh kit in place, so that the kit which `when` hands to its branches is the one-way kit too. */
function oneWayKit(only: Direction): RuleMakers {
  const kit = createKit();
  const mark = (rule: PlanRule): PairRule => {
    if (only === 'reverse' && rule.kind === 'field' && isPair(rule.fn) && !isUnambiguous(rule.fn)) {
      throw definitionError('reverse.field does not take a bare pair: write .reverse or .forward');
    }
    return { ...rule, only };
  };
  const marking = (makers: object): object => {
    for (const [name, make] of Object.entries(makers) as [string, Callback][]) {
      const marked: Callback = (...values) => flattenRules(make(...values)).map(mark);
      Object.assign(makers, { [name]: Object.assign(marked, marking(make)) });
    }
    return makers;
  };
  return marking(kit) as RuleMakers;
}

/** A `lazy` has both directions whatever it stands for, and the others mean one thing in any kit. */
function isUnambiguous(step: unknown): boolean {
  const shape = getShape(step);
  if (shape && 'step' in shape) return isUnambiguous(shape.step);
  return !!shape && ['lazy', 'check', 'withDefault', 'orElse'].includes(shape.kind);
}

/** The rules of one direction: its own, and the two-way fields turned to face it. */
export function rulesFor(direction: Direction, rules: readonly PairRule[]): PlanRule[] {
  return rules.flatMap((rule): PlanRule | [] => {
    if (rule.only && rule.only !== direction) return [];
    if (rule.kind === 'when') {
      return {
        ...rule,
        rules: rulesFor(direction, rule.rules),
        otherwise: rulesFor(direction, rule.otherwise),
      };
    }
    if (rule.only || rule.kind !== 'field') return rule;
    const fn = isPair(rule.fn) ? (rule.fn[direction] as Callback) : undefined;
    return direction === 'forward'
      ? { ...rule, fn }
      : { ...rule, fn, to: rule.from[0] as Path, from: [rule.to] };
  });
}
