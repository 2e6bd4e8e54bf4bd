import type { OwnPair } from '../converter/directions.js';
import { getShape, type Shape } from '../core/shape.js';
import { listSteps } from '../core/walk.js';
import type { Blueprint } from '../engine/blueprint.js';
import { printStep } from '../engine/generator/write-step.js';

const NO_CODE = '// This runs without generated code.\n';

/** Prints the generated function of a step, and then those of the steps inside it, each once. */
export function printCode(step: unknown, isTwoWay: boolean): string {
  if (!isTwoWay) return printDirection(step);
  const { forward, reverse } = step as OwnPair;
  return `// Forward\n\n${printDirection(forward)}\n// Reverse\n\n${printDirection(reverse)}`;
}

function printDirection(root: unknown): string {
  // A pair and its forward direction are two functions with one shape.
  const shapes = new Set(listSteps([root]).map(getShape));
  return [...shapes].flatMap((shape) => (shape ? printShape(shape) : [])).join('\n') || NO_CODE;
}

function printShape(shape: Shape): string[] {
  if (shape.blueprint) return [printStep(shape.blueprint as Blueprint)];
  return shape.kind === 'converter' ? [NO_CODE] : [];
}
