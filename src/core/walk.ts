// The one walk over a step and the steps inside it. Each question about what lies below uses it.

import { allRules, type PlanRule } from './plan.js';
import {
  getShape,
  listBranches,
  type OwnStep,
  type Shape,
  type Traits,
  takesRun,
} from './shape.js';

/** Gives the steps to go on with. A walk that should stop somewhere brings its own. */
type ListNext = (shape: Shape) => readonly OwnStep[];

/** A `lazy` may make a new converter each time, and so have no end. */
const MAX_LAZY_STEPS = 2000;

/** The steps directly inside one. Any of them may be a user's function, which has no shape. */
export function listChildren(shape: Shape): readonly OwnStep[] {
  switch (shape.kind) {
    case 'converter':
      return listCallbacks(shape.plan.rules);
    case 'each':
    case 'record':
    case 'optional':
    case 'nullable':
    case 'nullAsUndefined':
    case 'through':
    case 'withContext':
    case 'validated':
      return [shape.step];
    case 'lazy':
      return resolveIfReady(shape.resolve);
    case 'union':
      return listBranches(shape);
    case 'sequence':
    case 'merge':
      return shape.parts;
    case 'withDefault':
    case 'orElse':
    case 'check':
    case 'enum':
    case 'schema':
      return [];
  }
}

/** The steps, hooks and tests of some rules, in both branches of each `when`. */
function listCallbacks(rules: readonly PlanRule[]): OwnStep[] {
  return allRules(rules).flatMap((rule) => ('fn' in rule && rule.fn ? rule.fn : []));
}

/** A `lazy` that cannot give its step leads nowhere. It reports that itself, if it is called. */
function resolveIfReady(resolve: () => OwnStep): OwnStep[] {
  try {
    return [resolve()];
  } catch {
    return [];
  }
}

/** Lists some steps and all the steps below them, each once, the nearest first. */
export function listSteps(roots: readonly unknown[], listNext: ListNext = listChildren): unknown[] {
  const steps = new Set(roots);
  let lazyCount = 0;
  // The loop also meets what is added while it runs.
  for (const step of steps) {
    const shape = getShape(step);
    if (!shape || (shape.kind === 'lazy' && ++lazyCount > MAX_LAZY_STEPS)) continue;
    for (const next of listNext(shape)) steps.add(next);
  }
  return [...steps];
}

/** A step, and what a walk knows of the place where it stands. */
export type Placed<Place> = readonly [step: unknown, place: Place];

/** Visits the shapes at and below some steps, each at the first place where it is met. */
export function visitShapes<Place>(
  roots: readonly Placed<Place>[],
  visit: (shape: Shape, place: Place) => readonly Placed<Place>[],
): void {
  const places = new Map<Shape | undefined, Place>();
  const settle = ([step, place]: Placed<Place>): OwnStep => {
    if (!places.has(getShape(step))) places.set(getShape(step), place);
    return step as OwnStep;
  };
  listSteps(roots.map(settle), (shape) => visit(shape, places.get(shape) as Place).map(settle));
}

/** Whether a `lazy` leads back to itself, or has no end. */
export function isRecursive(lazy: Shape & { readonly kind: 'lazy' }): boolean {
  const below = listSteps([lazy.resolve()]).map(getShape);
  const lazies = below.filter((shape) => shape?.kind === 'lazy');
  return lazies.includes(lazy) || lazies.length > MAX_LAZY_STEPS;
}

/** Whether a step, or any below it, has a trait. A user's function is asked with no shape. */
export function someStep(
  root: unknown,
  hasTrait: (shape: Shape | undefined) => boolean,
  listNext?: ListNext,
): boolean {
  return listSteps([root], listNext).some((step) => hasTrait(getShape(step)));
}

/** Goes on only through a step that wraps exactly one other, as `optional` does. */
export function listWrapped(shape: Shape): readonly OwnStep[] {
  return 'step' in shape ? listChildren(shape) : [];
}

/**
 * Joins the traits of some steps and of all inside them. A definition may ask, as no `lazy` is
 * resolved.
 */
export function findTraits(roots: readonly unknown[]): Traits {
  const speaksForItself = ({ kind }: Shape): boolean => kind === 'converter' || kind === 'lazy';
  const steps = listSteps(roots, (shape) => (speaksForItself(shape) ? [] : listChildren(shape)));
  // An operator has no shape that would show what it calls.
  const all = steps.map(
    (step): Traits => getShape(step) ?? { callsFunction: true, mayRethrow: takesRun(step) },
  );
  return {
    guard: all.find(({ guard }) => guard)?.guard,
    mayRethrow: all.some(({ mayRethrow }) => mayRethrow),
    callsFunction: all.some(({ callsFunction }) => callsFunction),
  };
}

/**
 * Whether a converter in a step goes on after an error. `.safe` would refuse the data that it was
 * written to accept. This resolves each `lazy`, so it is for a call and not for a definition.
 */
export function isLenient(step: unknown): boolean {
  return someStep(
    step,
    (shape) => shape?.kind === 'converter' && shape.plan.errorHandling !== 'throw',
  );
}
