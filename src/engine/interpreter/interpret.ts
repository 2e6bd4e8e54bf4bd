import type { Run } from '../../core/run.js';
import type { OwnStep } from '../../core/shape.js';
import { type Fields, getOwn, isObject } from '../../util/objects.js';
import { assertRecord, invalidSource } from '../check-source.js';
import { resolveContext } from '../context.js';
import { chooseEnterRun } from '../enter-run.js';
import { type FieldOperation, type Slot, topKey } from '../operation.js';
import type { Program } from '../program.js';
import { createObjectConstructor } from '../slots.js';
import { readClock, startCall } from './call.js';
import { invoke } from './invoke.js';
import { convertOnce } from './keep-references.js';
import { resumeAfterError, runOperations } from './run-operations.js';

/** The reference back end. Generated code hands it every call that leaves the plain path. */
export function interpret(program: Program): OwnStep {
  const { plan, sourceKeys } = program;
  const [probeKey] = program.probeKeys;
  const enterRun = chooseEnterRun(program);
  const flat = isFlat(program);
  let Target: (new () => Fields) | undefined;

  const convert: OwnStep = (from, givenContext, extra, givenRun) => {
    if (!isObject(from)) throw invalidSource(from, plan.name);
    const isSurelyRecord = probeKey !== undefined && probeKey in from;
    if (!isSurelyRecord) assertRecord(from, sourceKeys, plan.name);
    const ctx = resolveContext(givenContext, plan.context);
    const run = enterRun(givenRun);
    Target ??= createObjectConstructor();
    const to = new Target();

    const fill = (): unknown =>
      flat
        ? runFlat(program, from, ctx, extra, run, to)
        : runOperations(startCall(program, from, ctx, extra, run, to), 0);
    return run?.graph ? convertOnce(run.graph, plan, from, to, fill) : fill();
  };
  return plan.async ? async (from, ctx, extra, run) => convert(from, ctx, extra, run) : convert;
}

/** True for the usual program, which starts with one unconditional field for each top-level key. */
function isFlat({ plan, operations, slots }: Program): boolean {
  if (plan.async || operations[slots.length]?.kind !== 'build') return false;
  return slots.every(({ fields }, index) => fields[0]?.index === index);
}

/** Writes the values of a flat program straight into the target, which spares keeping them. */
function runFlat(
  program: Program,
  from: Fields,
  ctx: unknown,
  extra: unknown,
  run: Run | undefined,
  to: Fields,
): unknown {
  const since = readClock(program);
  const { fields, slots, operations } = program;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as FieldOperation;
    try {
      const value = invoke(field.invocation, from, ctx, to, run);
      if (value !== undefined) to[(slots[index] as Slot).key] = value;
    } catch (thrown) {
      const call = startCall(program, from, ctx, extra, run, to);
      call.since = since;
      for (const { index, rule } of fields) call.values[index] = getOwn(to, topKey(rule));
      return resumeAfterError(call, field, thrown);
    }
  }
  const afterBuild = fields.length + 1;
  if (afterBuild === operations.length) return to;
  const call = startCall(program, from, ctx, extra, run, to);
  call.since = since;
  return runOperations(call, afterBuild);
}
