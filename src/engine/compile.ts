import type { Plan } from '../core/plan.js';
import { type OwnStep, shapeOf, withShape } from '../core/shape.js';
import { generateConverter } from './generate-converter.js';
import { interpret } from './interpret.js';
import { programOf } from './program.js';

/** Makes the function that runs a plan. Where it can, that is the generated function itself, with no wrapper. */
export function compile(plan: Plan): OwnStep {
  const program = programOf(plan);
  const interpreted = interpret(program);
  const convert = (!plan.preserveReferences && generateConverter(program, interpreted)) || interpreted;
  const guard = program.operations.map(({ fn }) => shapeOf(fn)?.guard).find(Boolean);
  return withShape(guard?.(convert) ?? convert, { kind: 'converter', plan, guard, async: plan.async });
}
