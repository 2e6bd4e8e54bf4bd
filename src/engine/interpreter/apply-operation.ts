import { assertFinished } from '../../core/graph.js';
import { type Fields, getOwn, isObject, setOwn } from '../../util/objects.js';
import { assertWillBePresent, assignPart, asTarget } from '../assign-target.js';
import {
  type AssignOperation,
  type DefaultOperation,
  type FieldOperation,
  type Leaf,
  type Operation,
  type Slot,
  type StoreOperation,
  type TestOperation,
  topKey,
} from '../operation.js';
import { isArraySlot } from '../slots.js';
import {
  appendAdded,
  assertPresent,
  fillDefault,
  mergePart,
  withoutKeys,
} from '../update-target.js';
import { type Call, isOnBranchTaken } from './call.js';
import { openTarget } from './keep-references.js';

/** Does what an operation does, given the result of its callback. */
export function applyOperation(call: Call, operation: Operation, result: unknown): void {
  switch (operation.kind) {
    case 'field':
      keepField(call, operation, result);
      break;
    case 'test':
      keepOutcome(call, operation, result);
      break;
    case 'build':
      buildTarget(call);
      break;
    case 'assign':
      assignField(call, operation, result);
      break;
    case 'obj':
      mergePart(call.to, takePart(call, result), call.program.plan);
      break;
    case 'default':
    case 'storeDefault':
      applyDefault(call, operation);
      break;
    case 'earlyInto':
    case 'into':
      takeTarget(call, result);
      break;
    case 'earlyRequired':
      assertWillBePresent(call.to, call.draft, call.program);
      break;
    case 'store':
      storeKey(call, operation);
      break;
    case 'storeObj':
      assignPart(call.to, call.draft, takePart(call, result), call.program.plan);
      break;
    case 'required':
      checkRequired(call);
      break;
    case 'add':
      addObjects(call, result);
      break;
    case 'pre':
    case 'post':
      // A hook has done its work by being called.
      break;
    default:
      operation satisfies never;
  }
}

function keepField(call: Call, { index }: FieldOperation, value: unknown): void {
  call.values[index] = value;
}

function keepOutcome(call: Call, { index }: TestOperation, result: unknown): void {
  call.values[index] = Boolean(result);
}

function buildTarget(call: Call): void {
  for (const slot of call.program.slots) {
    if (!call.dropped?.has(`${slot.key}`)) fillSlot(call, slot, call.draft);
  }
}

function fillSlot(call: Call, slot: Slot, parent: Fields): void {
  for (const field of slot.fields) {
    if (writesKey(call, field)) parent[slot.key] = call.values[field.index];
  }
  if (!slot.leaves.some((leaf) => buildsParent(call, leaf))) return;
  const object = (isArraySlot(slot) ? [] : {}) as Fields;
  for (const child of slot.children) fillSlot(call, child, object);
  parent[slot.key] = object;
}

function writesKey(call: Call, field: FieldOperation): boolean {
  if (field.rule.writesUndefined) return isOnBranchTaken(call, field);
  return call.values[field.index] !== undefined;
}

function buildsParent(call: Call, { field, optional }: Leaf): boolean {
  return optional ? writesKey(call, field) : isOnBranchTaken(call, field);
}

function assignField({ to }: Call, { rule }: AssignOperation, value: unknown): void {
  if (value !== undefined) to[topKey(rule)] = value;
}

/** Gives what an `obj` rule gave, less the keys that other rules claim. */
function takePart(call: Call, result: unknown): unknown {
  if (result !== call.to) assertFinished(result, call.run, 'obj');
  const { claims } = call.program;
  if (!isObject(result) || !claims.some(({ key }) => Object.hasOwn(result, key))) return result;
  // Where the test of a `when` failed, either branch might have been the one.
  const inForce = claims.filter(
    (claim) => isOnBranchTaken(call, claim) || call.dropped?.has(claim.key),
  );
  const keys = inForce.map(({ key }) => key);
  return withoutKeys(result, keys);
}

function takeTarget(call: Call, result: unknown): void {
  call.to = asTarget(result);
  if (call.run?.graph) openTarget(call.run.graph, call.program.plan, call.from, call.to);
}

function storeKey(call: Call, { slot }: StoreOperation): void {
  const { program, draft, to, dropped } = call;
  if (program.hasDraft) {
    const value = getOwn(draft, slot.key);
    if (value !== undefined) setOwn(to, slot.key, value);
  } else if (!dropped?.has(`${slot.key}`)) {
    fillSlot(call, slot, to);
  }
}

function applyDefault({ program, draft, to, run }: Call, { kind, slot }: DefaultOperation): void {
  const key = slot.key as string;
  const fallback = program.plan.defaults?.[key];
  fillDefault(kind === 'default' ? draft : to, draft, key, fallback, run?.graph);
}

function checkRequired({ program, to, run, dropped }: Call): void {
  const { requiredFields = [] } = program.plan;
  const hasFailed = run?.collection?.failed;
  // After a collected error, a hook that was skipped might have set any field.
  if (hasFailed && program.hasEffects) return;
  const isReported = (key: string): boolean => Boolean(hasFailed && dropped?.has(key));
  const unreported = requiredFields.filter((key) => !isReported(key));
  assertPresent(to, unreported);
}

function addObjects(call: Call, result: unknown): void {
  call.added = appendAdded(call.added, result);
}
