import type { Plan } from '../core/plan.js';
import { type OwnStep, shapeOf, withShape } from '../core/shape.js';
import { generateConverter } from './generate-converter.js';
import { interpret } from './interpret.js';
import { programOf } from './program.js';
import { guardRecursion } from './recursion.js';

/** Makes the function that runs a plan. Where it can, that is the generated function itself, with no wrapper. */
export function compile(plan: Plan): OwnStep {
  const program = programOf(plan);
  const interpreted = interpret(program);
  const convert = generateConverter(program, interpreted) ?? interpreted;
  const recursive = program.operations.some(({ fn }) => shapeOf(fn)?.recursive);
  const guarded = recursive ? guardRecursion(convert, 0) : convert;
  return withShape(guarded, { kind: 'converter', plan, recursive, async: plan.async });
}
