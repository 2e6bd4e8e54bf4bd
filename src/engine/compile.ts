import type { Plan } from '../core/plan.js';
import { type OwnStep, withShape } from '../core/shape.js';
import { withName } from '../util/objects.js';
import type { Blueprint } from './blueprint.js';
import { findGenerator } from './find-generator.js';
import { interpret } from './interpreter/interpret.js';
import { interpretEach, layOutItems } from './items.js';
import { layOut } from './lay-out.js';
import { functionName, type Program } from './program.js';

/** The function of a step, and what its code is written from, if it is a kind that has code. */
export interface Compiled {
  readonly apply: OwnStep;
  readonly blueprint?: Blueprint;
}

/** Makes the function that runs a plan. */
export function compile(plan: Plan): OwnStep {
  return compileProgram(layOut(plan));
}

/** Where it can, this gives the generated function itself, with no wrapper. */
export function compileProgram(program: Program): OwnStep {
  const { plan, traits } = program;
  const interpreted = interpret(program);
  // A target that a cycle points at must exist before its fields, and a literal comes after them.
  // Fields that overlap spend their time waiting, which generated code would not shorten.
  const isInterpreted = plan.preserveReferences || program.concurrent.length > 0;
  const { apply, blueprint }: Compiled = isInterpreted
    ? { apply: interpreted }
    : compileBlueprint({ kind: 'converter', program, interpreted });
  const convert = withName(apply, plan.name);
  const guarded = traits.guard ? withName(traits.guard(convert), functionName(plan)) : convert;
  return withShape(guarded, { kind: 'converter', plan, ...traits, async: plan.async, blueprint });
}

/** Makes the function that converts each item of an array. */
export function compileEach(step: OwnStep, concurrency: number): Compiled {
  const program = layOutItems(step, concurrency);
  const interpreted = interpretEach(program);
  return concurrency > 1
    ? { apply: interpreted }
    : compileBlueprint({ kind: 'each', program, interpreted });
}

export function compileBlueprint(blueprint: Blueprint): Compiled {
  return { apply: findGenerator()?.generateStep(blueprint) ?? blueprint.interpreted, blueprint };
}
