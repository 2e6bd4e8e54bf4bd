import { errorOf, wrongKind } from '../core/issues.js';
import { manyOf } from '../core/many.js';
import { type Fields, getOwn, isObject, isThenable } from '../core/objects.js';
import { readPath } from '../core/path.js';
import type { FieldRule } from '../core/plan.js';
import type { OwnStep, Run } from '../core/shape.js';
import { type Call, callOf } from './call.js';
import { contextOf } from './context.js';
import { fault } from './fault.js';
import { isList, type Operation, type Program, type Slot } from './program.js';
import { applyTo } from './target.js';

/** The reference back end. Generated code hands it every call that leaves the plain path. */
export function interpret(program: Program): OwnStep {
  const { plan, operations, slots, built } = program;
  // The usual plan sets each top-level key by one rule, so its values can go straight into the target.
  const flat = !plan.async && built === slots.length && slots.every((slot, index) => slot.values[0] === index);
  // V8 gives the instances of a constructor room for their keys, where `{}` grows three times. They are plain objects.
  function Target(): void {}
  Target.prototype = Object.prototype;

  const convert: OwnStep = (from, given, _extra, run) => {
    if (!isObject(from)) throw errorOf(wrongKind('an object', from, 'INVALID_SOURCE').issues, from, plan.name);
    const ctx = contextOf(given, plan.context);
    const to = new (Target as unknown as new () => Fields)();
    if (plan.preserveReferences && !run?.seen) run = { ...run, seen: new Map() };
    if (run?.seen) {
      const targets = run.seen.get(plan) ?? new Map<unknown, Fields>();
      if (targets.has(from)) return targets.get(from);
      run.seen.set(plan, targets.set(from, to));
    }
    if (!flat) {
      const values: unknown[] = [];
      values[built] = to;
      return proceed(callOf(program, from, ctx, run, values), 0);
    }
    for (let index = 0; index < built; index++) {
      const operation = operations[index] as Operation;
      try {
        const value = evaluate(operation, from, ctx, run);
        if (value !== undefined) to[operation.target] = value;
      } catch (thrown) {
        const values = [...slots.map((slot) => getOwn(to, slot.key)), to];
        return recover(callOf(program, from, ctx, run, values), index, thrown);
      }
    }
    return operations[built + 1] ? proceed(callOf(program, from, ctx, run, [], to), built + 1) : to;
  };
  return plan.async ? async (...values) => convert(...values) : convert;
}

/** Goes on after the operation at `index` has thrown. */
export function recover(call: Call, index: number, thrown: unknown): unknown {
  fault(call, index, thrown);
  return proceed(call, index + 1);
}

/** Runs the operations from `start` on. One loop serves both forms: a promise ends it, and enters it again later. */
function proceed(call: Call, start: number): unknown {
  const { program, from, ctx, run } = call;
  const { operations, plan, finishes } = program;
  for (let index = start; index < operations.length; index++) {
    const operation = operations[index] as Operation;
    if (!runs(call, operation)) continue;
    try {
      const value = operation.rule && evaluate(operation, from, ctx, run, call.to);
      if (plan.async && operation.fn && isThenable(value)) return settle(call, index, value);
      accept(call, index, value);
    } catch (thrown) {
      fault(call, index, thrown);
    }
  }
  // A result whose hooks were skipped must not pass for whole, even if the fault lay in a sibling.
  if (call.issues || (finishes && run?.failed)) throw errorOf(call.issues ?? [], from, plan.name);
  return program.adds ? manyOf(call.to, call.added) : call.to;
}

async function settle(call: Call, index: number, pending: PromiseLike<unknown>): Promise<unknown> {
  try {
    accept(call, index, await pending);
  } catch (thrown) {
    fault(call, index, thrown);
  }
  return proceed(call, index + 1);
}

function runs({ values, run }: Call, { guard, branch, kind }: Operation): boolean {
  return (guard < 0 || values[guard] === branch) && !(run?.failed && (kind === 'post' || kind === 'add'));
}

function evaluate(operation: Operation, from: Fields, ctx: unknown, run: Run | undefined, to?: Fields): unknown {
  const { kind, rule, fn, own, source } = operation;
  let value: unknown = from;
  if (source !== undefined) value = from[source];
  else if (kind === 'field') {
    const { from: paths, several } = rule as FieldRule;
    if (several) return fn?.(...paths.map((path) => readPath(from, path)));
    if (paths[0]) value = readPath(from, paths[0]);
  }
  if (!fn) return value;
  return own ? fn(value, ctx, to, run) : to && kind !== 'when' ? fn(value, ctx, to) : fn(value, ctx);
}

function accept(call: Call, index: number, value: unknown): void {
  const { program, to, dropped, run } = call;
  const { plan, slots, finishes, operations } = program;
  const operation = operations[index] as Operation;
  const { kind } = operation;
  if (kind === 'build') {
    const target = (call.values[index] ?? {}) as Fields;
    call.to = build(call, slots, target);
    for (const key of dropped ?? []) delete target[key];
    return;
  }
  call.values[index] = kind === 'when' ? !!value : value;
  if (to) {
    // After a collected fault, a field that failed is reported already, and a skipped hook might have set any other.
    const given =
      kind === 'required'
        ? plan.requiredFields?.filter((key) => !run?.failed || (!finishes && !dropped?.has(key)))
        : value;
    applyTo(to, operation, given, plan, call.added);
  }
}

function build(call: Call, slots: readonly Slot[], target: Fields): Fields {
  const { values, program } = call;
  const builds = ([index, optional]: Slot['leaves'][number]): boolean =>
    optional ? values[index] !== undefined : runs(call, program.operations[index] as Operation);
  for (const slot of slots) {
    for (const index of slot.values) if (values[index] !== undefined) target[slot.key] = values[index];
    if (slot.leaves.some(builds)) target[slot.key] = build(call, slot.children, (isList(slot) ? [] : {}) as Fields);
  }
  return target;
}
