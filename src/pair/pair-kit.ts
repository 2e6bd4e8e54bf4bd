import { createCopyMakers } from '../converter/copy.js';
import { isPair } from '../converter/directions.js';
import { include } from '../converter/include.js';
import { createKit, flattenRules, type RuleMakers } from '../converter/kit.js';
import type { IncludeRule, WrittenRule } from '../converter/written-rule.js';
import { definitionError, wrongStep } from '../core/issues.js';
import type { Path } from '../core/path.js';
import type { Callback, FieldRule, PlanRule } from '../core/plan.js';
import type { Shape } from '../core/shape.js';
import { listWrapped, someStep } from '../core/walk.js';
import { includePair } from './include-pair.js';
import type { PairKit } from './types/pair-kit.js';

export type Direction = 'forward' | 'reverse';

/**
 * A rule of a pair. One from a one-way kit says which way; any other is a field that serves both.
 */
type DirectedRule = WrittenRule & { readonly only?: Direction };

/** Makes the rule makers of a pair. They hold no state: `PairKit` gives them their types. */
export function createPairKit(): Record<keyof PairKit<0, 0> & string, unknown> {
  const kit = createKit();
  const field = (to: string, from: string, ...step: [Callback?]): FieldRule => {
    if (step.length > 0) assertPair(step[0], to);
    if (typeof from !== 'string') throw goesOneWay(to);
    return kit.field(to, from, ...step);
  };
  const includeBothWays = (pair: unknown, options?: unknown): DirectedRule[] => {
    const { forward, reverse } = includePair(pair, options);
    return [
      { ...forward, only: 'forward' },
      { ...reverse, only: 'reverse' },
    ];
  };
  return {
    field,
    copy: createCopyMakers(assertPair),
    include: includeBothWays,
    forward: createOneWayKit('forward'),
    reverse: createOneWayKit('reverse'),
  };
}

function assertPair(step: unknown, key: string): void {
  if (step === undefined) throw wrongStep(`a pair as the rule for ${key}`, step);
  if (!isPair(step)) throw goesOneWay(key);
}

function goesOneWay(key: string): Error {
  return definitionError(
    `the rule for ${key} goes one way only: give it a pair, or use forward.field and reverse.field`,
  );
}

/**
 * Changes a fresh kit in place, so that the kit which `when` hands to its branches is the one-way
 * kit too.
 */
function createOneWayKit(only: Direction): RuleMakers {
  const kit = createKit();
  if (only === 'reverse') kit.include = includeInReverse;
  const mark = (rule: WrittenRule): DirectedRule => {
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

function includeInReverse(converter: unknown, options?: unknown): IncludeRule {
  if (!isPair(converter)) return include(converter, options);
  throw definitionError('reverse.include does not take a bare pair: write .reverse or .forward');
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

/** The rules of one direction: its own, and the two-way rules turned to face it. */
export function selectRules(direction: Direction, rules: readonly DirectedRule[]): WrittenRule[] {
  return rules.flatMap((rule): WrittenRule | [] => {
    if (rule.only && rule.only !== direction) return [];
    if (rule.kind === 'when') {
      return {
        ...rule,
        rules: selectRules(direction, rule.rules) as PlanRule[],
        otherwise: selectRules(direction, rule.otherwise) as PlanRule[],
      };
    }
    if (rule.only) return rule;
    if (rule.kind === 'rest') {
      return { ...rule, copies: rule.copies.map((copy) => face(direction, copy)) };
    }
    return rule.kind === 'field' ? face(direction, rule) : rule;
  });
}

function face(direction: Direction, rule: FieldRule): FieldRule {
  const fn = isPair(rule.fn) ? (rule.fn[direction] as Callback) : undefined;
  if (direction === 'forward') return { ...rule, fn };
  return { ...rule, fn, to: rule.from[0] as Path, from: [rule.to] };
}
