import { isPair } from '../converter/directions.js';
import { createKit, flattenRules, type RuleMakers } from '../converter/kit.js';
import { definitionError, wrongStep } from '../core/issues.js';
import type { Path } from '../core/path.js';
import type { Callback, FieldRule, PlanRule } from '../core/plan.js';
import type { Shape } from '../core/shape.js';
import { listWrapped, someStep } from '../core/walk.js';
import type { PairKit } from './types/pair-kit.js';

export type Direction = 'forward' | 'reverse';

/**
 * A rule of a pair. One from a one-way kit says which way; any other is a field that serves both.
 */
type DirectedRule = PlanRule & { readonly only?: Direction };

/** Makes the rule makers of a pair. They hold no state: `PairKit` gives them their types. */
export function createPairKit(): Record<keyof PairKit<0, 0>, unknown> {
  const kit = createKit();
  const field = (to: string, from: string, ...step: [Callback?]): FieldRule => {
    const [pair] = step;
    if (step.length > 0 && pair === undefined) {
      throw wrongStep(`a pair as the rule for ${to}`, pair);
    }
    const isOneWayStep = pair !== undefined && !isPair(pair);
    if (typeof from !== 'string' || isOneWayStep) {
      throw definitionError(
        `the rule for ${to} goes one way only: give it a pair, or use forward.field and reverse.field`,
      );
    }
    return kit.field(to, from, ...step);
  };
  return {
    field,
    copy: kit.copy,
    forward: createOneWayKit('forward'),
    reverse: createOneWayKit('reverse'),
  };
}

/**
 * Changes a fresh kit in place, so that the kit which `when` hands to its branches is the one-way
 * kit too.
 */
function createOneWayKit(only: Direction): RuleMakers {
  const kit = createKit();
  const mark = (rule: PlanRule): DirectedRule => {
    const isBarePair = rule.kind === 'field' && isPair(rule.fn) && !isUnambiguous(rule.fn);
    if (only === 'reverse' && isBarePair) {
      throw definitionError('reverse.field does not take a bare pair: write .reverse or .forward');
    }
    return { ...rule, only };
  };
  // A maker may hold further makers, as `copy` holds `copy.snake`.
  const wrapMakers = (makers: object): object => {
    for (const [name, make] of Object.entries(makers) as [string, Callback][]) {
      const makeMarked: Callback = (...values) => flattenRules(make(...values)).map(mark);
      Object.assign(makeMarked, wrapMakers(make));
      Object.assign(makers, { [name]: makeMarked });
    }
    return makers;
  };
  return wrapMakers(kit) as RuleMakers;
}

/**
 * A `lazy` has both directions whatever it stands for, and the others mean one thing in any kit.
 */
function isUnambiguous(step: unknown): boolean {
  const isNeutral = ({ kind }: Shape): boolean =>
    ['lazy', 'check', 'withDefault', 'orElse'].includes(kind);
  const hasDirection = (shape: Shape | undefined): boolean =>
    !shape || !('step' in shape || isNeutral(shape));
  return !someStep(step, hasDirection, listWrapped);
}

/** The rules of one direction: its own, and the two-way fields turned to face it. */
export function selectRules(direction: Direction, rules: readonly DirectedRule[]): PlanRule[] {
  return rules.flatMap((rule): PlanRule | [] => {
    if (rule.only && rule.only !== direction) return [];
    if (rule.kind === 'when') {
      return {
        ...rule,
        rules: selectRules(direction, rule.rules),
        otherwise: selectRules(direction, rule.otherwise),
      };
    }
    if (rule.only || rule.kind !== 'field') return rule;
    const fn = isPair(rule.fn) ? (rule.fn[direction] as Callback) : undefined;
    if (direction === 'forward') return { ...rule, fn };
    return { ...rule, fn, to: rule.from[0] as Path, from: [rule.to] };
  });
}
