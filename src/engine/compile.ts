import type { Plan } from '../core/plan.js';
import { getShape, type OwnStep, withShape } from '../core/shape.js';
import { withName } from '../util/objects.js';
import { generate, printSource, type Writer } from './codegen/generate.js';
import { functionName, writeConverter } from './generator/write-converter.js';
import { interpret } from './interpreter/interpret.js';
import { layOut } from './lay-out.js';
import type { Program } from './program.js';

/** Makes the function that runs a plan. */
export function compile(plan: Plan): OwnStep {
  return compileProgram(layOut(plan));
}

/** Where it can, this gives the generated function itself, with no wrapper. */
export function compileProgram(program: Program): OwnStep {
  const { plan, operations } = program;
  const name = functionName(plan);
  const interpreted = interpret(program);
  const write: Writer = (scope) => writeConverter(program, interpreted, scope);
  // A target that a cycle points at must exist before its fields, and a literal comes after them.
  // Fields that overlap spend their time waiting, which generated code would not shorten.
  const isInterpreted = plan.preserveReferences || program.concurrent.length > 0;
  const generated = isInterpreted ? undefined : generate<OwnStep>(name, write);
  const convert = withName(generated ?? interpreted, plan.name);

  const guard = operations.map(({ rule }) => getShape(rule?.fn)?.guard).find(Boolean);
  const guarded = guard ? withName(guard(convert), name) : convert;
  return withShape(guarded, {
    kind: 'converter',
    plan,
    guard,
    async: plan.async,
    printCode: isInterpreted ? undefined : () => printSource(name, write),
  });
}
