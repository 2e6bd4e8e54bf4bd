// What both functions ask of the converter that they are given.

import { isPair } from '../converter/directions.js';
import { assertFunction, definitionError, formatKeys, type Keys } from '../core/issues.js';
import { listKeys } from '../core/path.js';
import { listFields } from '../core/plan.js';
import { getShape, type OwnStep, type Shape } from '../core/shape.js';
import { listChildren, type Placed, visitShapes } from '../core/walk.js';

/** Gives the step, if it is one direction and has rules. */
export function readConverter(given: unknown, caller: string): OwnStep {
  assertFunction(given, `the argument of ${caller}`);
  const shape = getShape(given);
  // A `lazy` has both directions whatever it stands for.
  if (shape?.kind === 'lazy') return readConverter(shape.resolve(), caller);
  if (isPair(given)) {
    throw definitionError(
      `${caller} takes the direction from stored data to the API: write .reverse or .forward`,
    );
  }
  if (hasRules(shape)) return given as OwnStep;
  throw definitionError(
    `${caller} needs rules to work from: give it what createConverter made, or a direction of what createPair made`,
  );
}

function hasRules(shape: Shape | undefined): boolean {
  if (shape?.kind === 'withContext' || shape?.kind === 'validated')
    return hasRules(getShape(shape.step));
  return shape?.kind === 'lazy' ? hasRules(getShape(shape.resolve())) : shape?.kind === 'converter';
}

/** Shows a check each step at any depth, with the words that name its place in the target. */
export function checkShapes(root: OwnStep, check: (shape: Shape, place: string) => void): void {
  visitShapes<Keys>([[root, []]], (shape, path): Placed<Keys>[] => {
    check(shape, path.length > 0 ? ` in ${formatKeys(path)}` : '');
    if (shape.kind === 'converter') {
      return listFields(shape.plan.rules).map(({ fn, to }) => [fn, [...path, ...listKeys(to)]]);
    }
    // A `lazy` that is not ready must fail here, since it may hide what the check would refuse.
    const steps = shape.kind === 'lazy' ? [shape.resolve()] : listChildren(shape);
    return steps.map((step) => [step, path]);
  });
}
