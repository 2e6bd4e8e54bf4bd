import { errorOf, kindOf } from '../core/issues.js';
import { manyOf } from '../core/many.js';
import { type Fields, isObject, isThenable } from '../core/objects.js';
import { type Path, readPath } from '../core/path.js';
import type { FieldRule } from '../core/plan.js';
import type { OwnStep } from '../core/shape.js';
import { type Call, callOf } from './call.js';
import { contextOf } from './context.js';
import { fault } from './fault.js';
import { isList, type Operation, type Program, type Slot } from './program.js';
import { addAll, assertRequired, fillDefault, joinObject } from './target.js';

/** The reference back end. Generated code hands it every call that leaves the plain path. */
export function interpret(program: Program): OwnStep {
  const { plan, operations } = program;
  const convert: OwnStep = (from, ctx, _extra, run) => {
    if (!isObject(from)) {
      const message = `expected an object, but got ${kindOf(from)}`;
      throw errorOf([{ type: 'INVALID_SOURCE', message, path: [], sourcePath: [], cause: undefined }], from, plan.name);
    }
    return proceed(callOf(program, from, contextOf(ctx, plan.context), run, new Array(operations.length)), 0);
  };
  return plan.async ? async (from, ctx, extra, run) => convert(from, ctx, extra, run) : convert;
}

/** Goes on after the operation at `index` has thrown. */
export function recover(call: Call, index: number, thrown: unknown): unknown {
  fault(call, index, thrown);
  return proceed(call, index + 1);
}

/** Runs the operations from `start` on. One loop serves both forms: a promise ends it, and enters it again later. */
function proceed(call: Call, start: number): unknown {
  const { operations, plan, finishes } = call.program;
  for (let index = start; index < operations.length; index++) {
    const operation = operations[index] as Operation;
    if (!runs(call, operation)) continue;
    try {
      const value = evaluate(call, operation);
      if (plan.async && operation.fn && isThenable(value)) return settle(call, index, value);
      accept(call, operation, index, value);
    } catch (thrown) {
      fault(call, index, thrown);
    }
  }
  // A result whose hooks were skipped must not pass for whole, even if the fault lay in a sibling.
  if (call.issues || (finishes && call.run?.failed)) throw errorOf(call.issues ?? [], call.from, plan.name);
  return call.added ? manyOf(call.to, call.added) : call.to;
}

async function settle(call: Call, index: number, pending: PromiseLike<unknown>): Promise<unknown> {
  try {
    accept(call, call.program.operations[index] as Operation, index, await pending);
  } catch (thrown) {
    fault(call, index, thrown);
  }
  return proceed(call, index + 1);
}

function runs({ values, run }: Call, { guard, branch, kind }: Operation): boolean {
  return (guard < 0 || values[guard] === branch) && !(run?.failed && (kind === 'post' || kind === 'add'));
}

function evaluate({ from, ctx, to, run }: Call, { kind, rule, fn, own }: Operation): unknown {
  let value: unknown = from;
  if (kind === 'field') {
    const { from: paths, several } = rule as FieldRule;
    if (several) return fn?.(...paths.map((path) => readPath(from, path)));
    if (paths.length) value = readPath(from, paths[0] as Path);
  }
  if (!fn) return value;
  return own ? fn(value, ctx, to, run) : to && kind !== 'when' ? fn(value, ctx, to) : fn(value, ctx);
}

function accept(call: Call, { kind, rule }: Operation, index: number, value: unknown): void {
  const { plan, slots, finishes } = call.program;
  const { dropped } = call;
  const to = call.to as Fields;
  if (kind === 'field') {
    call.values[index] = value;
    if (to && value !== undefined) to[(rule as FieldRule).to[0]?.key as string] = value;
  } else if (kind === 'build') {
    call.to = build(call, dropped ? slots.filter((slot) => !dropped.has(`${slot.key}`)) : slots, {});
  } else if (kind === 'when') {
    call.values[index] = !!value;
  } else if (kind === 'obj') {
    call.to = joinObject(plan, to, value);
  } else if (kind === 'defaults') {
    for (const key of Object.keys(plan.defaults as Fields)) fillDefault(to, key, plan.defaults?.[key]);
  } else if (kind === 'add') {
    addAll(call.added as unknown[], value);
  } else if (kind === 'required') {
    const keys = plan.requiredFields as string[];
    // After a collected fault, a field that failed is reported already, and a skipped hook might have set any other.
    assertRequired(to, call.run?.failed ? keys.filter((key) => !finishes && !dropped?.has(key)) : keys);
  }
}

function build(call: Call, slots: readonly Slot[], target: Fields): Fields {
  const { values, program } = call;
  for (const slot of slots) {
    for (const index of slot.values) if (values[index] !== undefined) target[slot.key] = values[index];
    for (const { index, optional } of slot.leaves) {
      if (optional ? values[index] !== undefined : runs(call, program.operations[index] as Operation)) {
        target[slot.key] = build(call, slot.children, (isList(slot) ? [] : {}) as Fields);
        break;
      }
    }
  }
  return target;
}
