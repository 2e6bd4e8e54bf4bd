import type { Plan } from '../core/plan.js';
import { type OwnStep, withShape } from '../core/shape.js';
import { withName } from '../util/objects.js';
import { generate, printSource, uniqueName, type Writer } from './codegen/generate.js';
import { functionName, writeConverter } from './generator/write-converter.js';
import { writeEach } from './generator/write-each.js';
import { interpret } from './interpreter/interpret.js';
import { interpretEach, layOutItems } from './items.js';
import { layOut } from './lay-out.js';
import type { Program } from './program.js';

/** Makes the function that runs a plan. */
export function compile(plan: Plan): OwnStep {
  return compileProgram(layOut(plan));
}

/** Where it can, this gives the generated function itself, with no wrapper. */
export function compileProgram(program: Program): OwnStep {
  const { plan, traits } = program;
  const name = functionName(plan);
  const interpreted = interpret(program);
  const write: Writer = (scope) => writeConverter(program, interpreted, scope);
  // A target that a cycle points at must exist before its fields, and a literal comes after them.
  // Fields that overlap spend their time waiting, which generated code would not shorten.
  const isInterpreted = plan.preserveReferences || program.concurrent.length > 0;
  const generated = isInterpreted ? undefined : generate<OwnStep>(name, write);
  const convert = withName(generated ?? interpreted, plan.name);

  const guarded = traits.guard ? withName(traits.guard(convert), name) : convert;
  return withShape(guarded, {
    kind: 'converter',
    plan,
    ...traits,
    async: plan.async,
    printCode: isInterpreted ? undefined : () => printSource(name, write),
  });
}

/** Makes the function that converts each item of an array. */
export function compileEach(
  step: OwnStep,
  concurrency: number,
): { apply: OwnStep; printCode?: () => string } {
  const program = layOutItems(step, concurrency);
  const interpreted = interpretEach(program);
  if (concurrency > 1) return { apply: interpreted };
  const name = uniqueName('each');
  const write: Writer = (scope) => writeEach(name, program, interpreted, scope);
  return {
    apply: generate<OwnStep>(name, write) ?? interpreted,
    printCode: () => printSource(name, write),
  };
}
