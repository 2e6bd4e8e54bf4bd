// What one direction of a pair says about one place on the wire: `forward` reads it, and `reverse`
// writes it. `layout.ts` joins the two.

import type { Keys } from '../core/issues.js';
import { listKeys } from '../core/path.js';
import {
  allRules,
  type Callback,
  type FieldRule,
  listFields,
  type Plan,
  takesWholeSource,
} from '../core/plan.js';
import { getShape, type OwnStep, type UnionShape } from '../core/shape.js';
import type { Direction } from '../pair/pair-kit.js';
import { takesNothing } from '../util/parameters.js';
import { leavesObjectsAlone } from './descend.js';

/** One rule's use of the wire. */
export interface Use {
  /** The way from the place in hand to the one that the rule names. */
  readonly keys: Keys;
  /** The step that gets or gives the value there. */
  readonly step?: OwnStep | undefined;
  /** `reverse` does not write the stored value there, or does so only under a `when`. */
  readonly withholds?: 'always' | 'sometimes' | undefined;
  /** Gives what `reverse` writes in its place. */
  readonly placeholder?: Callback | undefined;
}

export interface ObjectSide {
  readonly kind: 'object';
  readonly uses: readonly Use[];
  /** The converters that read or write the object. It has none if only dotted paths cross it. */
  readonly plans: readonly Plan[];
  /** Some rule moves the object whole, or hands it to a step that has no rules. */
  readonly isUsedWhole: boolean;
}

export type Side =
  | ObjectSide
  | { readonly kind: 'list' | 'dictionary'; readonly item: OwnStep }
  | { readonly kind: 'union'; readonly union: UnionShape; readonly others: readonly Use[] };

/** Gives what some uses say of their place. Several rules may read the same place. */
export function describeSide(uses: readonly Use[], direction: Direction): Side {
  const inner = uses.filter(({ keys }) => keys.length > 0);
  const plans: Plan[] = [];
  let isUsedWhole = false;
  for (const use of uses.filter(({ keys }) => keys.length === 0)) {
    const shape = getShape(findWireStep(use.step, direction));
    if (shape?.kind === 'each') return { kind: 'list', item: shape.step };
    if (shape?.kind === 'record') return { kind: 'dictionary', item: shape.step };
    if (shape?.kind === 'union') {
      return { kind: 'union', union: shape, others: uses.filter((other) => other !== use) };
    }
    if (shape?.kind === 'converter') plans.push(shape.plan);
    else isUsedWhole = true;
  }
  const ofPlans = plans.flatMap(direction === 'forward' ? listReads : listWrites);
  return { kind: 'object', uses: [...ofPlans, ...inner], plans, isUsedWhole };
}

/** The uses at or under one key, as they look from there. */
export function listUsesAt(uses: readonly Use[], key: string): Use[] {
  return uses
    .filter(({ keys }) => `${keys[0]}` === key)
    .map((use) => ({ ...use, keys: use.keys.slice(1) }));
}

/** Looks through helpers, for the step that meets the value as the wire has it. */
function findWireStep(step: OwnStep | undefined, direction: Direction): OwnStep | undefined {
  const shape = getShape(step);
  switch (shape?.kind) {
    case 'optional':
    case 'nullable':
    case 'nullAsUndefined':
    case 'through':
    case 'withContext':
    case 'validated':
      return findWireStep(shape.step, direction);
    case 'lazy':
      return findWireStep(shape.resolve(), direction);
    case 'sequence': {
      const parts = shape.parts.filter((part) => !handsValueOn(part));
      return findWireStep(parts.at(direction === 'forward' ? 0 : -1), direction);
    }
    default:
      return step;
  }
}

export function handsValueOn(step: OwnStep): boolean {
  return leavesObjectsAlone(step) || getShape(step)?.kind === 'check';
}

function listReads({ rules }: Plan): Use[] {
  return listFields(rules).flatMap((rule) =>
    rule.from.map((path) => ({ keys: listKeys(path), step: findStep(rule) })),
  );
}

function listWrites({ rules, defaults = {} }: Plan): Use[] {
  const written = allRules(rules).flatMap((rule): Use[] => {
    if (rule.kind === 'field') return [describeWrite(rule, !rules.includes(rule))];
    if (rule.kind !== 'skip') return [];
    const withholds = rules.includes(rule) ? 'always' : 'sometimes';
    return rule.paths.map((path) => ({ keys: listKeys(path), withholds }));
  });
  const defaulted = Object.entries(defaults)
    .filter(([key]) => listUsesAt(written, key).length === 0)
    .map(([key, value]): Use => ({ keys: [key], withholds: 'always', placeholder: () => value }));
  return [...written, ...defaulted];
}

function describeWrite(rule: FieldRule, isConditional: boolean): Use {
  const keys = listKeys(rule.to);
  if (readsNothing(rule)) return { keys, withholds: 'always', placeholder: rule.fn };
  return { keys, step: findStep(rule), withholds: isConditional ? 'sometimes' : undefined };
}

function readsNothing(rule: FieldRule): boolean {
  if (takesWholeSource(rule)) return takesNothing(rule.fn as Callback);
  return rule.from.length === 0 && !rule.writesTag;
}

/** A function of several values is no step of any one of them, whatever it is made of. */
function findStep({ fn, several }: FieldRule): OwnStep | undefined {
  return several ? hidesItsWork : (fn as OwnStep | undefined);
}

function hidesItsWork(): void {}
