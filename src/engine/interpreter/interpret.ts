import { lending } from '../../core/behind-function.js';
import { asRun } from '../../core/run.js';
import type { OwnStep } from '../../core/shape.js';
import { type Fields, isObject } from '../../util/objects.js';
import { assertRecord, invalidSource } from '../check-source.js';
import { resolveContext } from '../context.js';
import { chooseEnterRun, lendsForWholeCall } from '../enter-run.js';
import { needsRoom, type Program } from '../program.js';
import { createObjectConstructor } from '../slots.js';
import { readClock, startCall } from './call.js';
import { closeWhenReady, findTarget, openTarget } from './keep-references.js';
import { runFlat, toFlatProgram } from './run-flat.js';
import { runOperations } from './run-operations.js';

/** The reference back end. Generated code hands it every call that leaves the plain path. */
export function interpret(program: Program): OwnStep {
  const { plan, sourceKeys } = program;
  const { name, context } = plan;
  const [probeKey] = program.probeKeys;
  const flat = toFlatProgram(program);
  const hasManyKeys = needsRoom(program);
  let Target: (new () => Fields) | undefined;

  const convert: OwnStep = (from, givenContext, extra, givenRun) => {
    if (!isObject(from)) throw invalidSource(from, name);
    const isSurelyRecord = probeKey !== undefined && probeKey in from;
    if (!isSurelyRecord) assertRecord(from, sourceKeys, name);
    const ctx = resolveContext(givenContext, context);
    const run = asRun(givenRun);
    if (hasManyKeys) Target ??= createObjectConstructor();
    const to = Target ? new Target() : {};
    const graph = run?.graph;
    if (graph) {
      const known = findTarget(graph, plan, from);
      if (known) return known;
      openTarget(graph, plan, from, to);
    }
    const result = flat
      ? runFlat(flat, from, ctx, extra, run, to)
      : runOperations(startCall(program, from, ctx, extra, run, to, readClock(program)), 0);
    return graph ? closeWhenReady(graph, plan, from, result) : result;
  };
  const entered = withOwnRun(program, convert);
  return plan.async ? async (from, ctx, extra, run) => entered(from, ctx, extra, run) : entered;
}

function withOwnRun(program: Program, convert: OwnStep): OwnStep {
  const enterRun = chooseEnterRun(program);
  if (!enterRun) return convert;
  const lends = lendsForWholeCall(program.plan);
  return (from, ctx, extra, givenRun) => {
    const run = enterRun(givenRun);
    return (lends ? lending(run, convert) : convert)(from, ctx, extra, run);
  };
}
