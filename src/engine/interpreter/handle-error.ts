import { noteDrop } from '../../core/drops.js';
import { type ConverterErrorType, type Issue, isConverterError } from '../../core/error.js';
import { Failure, isFull, type Place } from '../../core/failure.js';
import { createError } from '../../core/issues.js';
import { report } from '../../core/logger.js';
import { FROM_CONVERTER, listKeys, type Path } from '../../core/path.js';
import { allRules, findSourcePath } from '../../core/plan.js';
import { rethrowIfWanted } from '../../core/rethrow.js';
import {
  type DefaultOperation,
  listClaimedKeys,
  needsSuccess,
  type Operation,
} from '../operation.js';
import { MissingFields } from '../update-target.js';
import { applyOperation } from './apply-operation.js';
import { type Call, isOnBranchTaken } from './call.js';

const ISSUE_TYPES: Record<Operation['kind'], ConverterErrorType> = {
  pre: 'PRE_HOOK',
  test: 'OBJECT_CONVERSION',
  field: 'FIELD_CONVERSION',
  assign: 'FIELD_CONVERSION',
  build: 'OBJECT_CONVERSION',
  obj: 'OBJECT_CONVERSION',
  default: 'OBJECT_CONVERSION',
  earlyInto: 'OBJECT_CONVERSION',
  into: 'OBJECT_CONVERSION',
  store: 'FIELD_CONVERSION',
  storeObj: 'OBJECT_CONVERSION',
  storeDefault: 'OBJECT_CONVERSION',
  post: 'POST_HOOK',
  earlyRequired: 'VALIDATION',
  required: 'VALIDATION',
  add: 'POST_HOOK',
};

/** Deals with what an operation threw: throws it, as it is or with its place, or goes on. */
export function handleError(call: Call, operation: Operation, thrown: unknown): void {
  if (!(thrown instanceof MissingFields)) rethrowIfWanted(thrown, call.run, call.since);
  followStrategy(call, operation, thrown);
}

/** Deals with an error that is not to be rethrown. */
export function followStrategy(call: Call, operation: Operation, thrown: unknown): void {
  const { program, from, run } = call;
  const { plan, rewordIssue } = program;
  const isFirst = !call.failure;
  const failure = call.failure ?? new Failure(from, plan.name);
  if (thrown instanceof MissingFields) addMissingFields(failure, call, thrown.keys);
  else failure.add(thrown, findPlace(operation, thrown, from));
  dropFields(call, operation);

  if (run?.collection) {
    run.collection.markFailed();
    call.failure = failure;
    if (isFirst) failure.followsEffect = program.hasEffects && needsSuccess(operation);
    const endsCall = (isFirst && operation.alwaysThrows) || isFull(failure, run);
    if (endsCall) abandonCall(call, failure);
    return;
  }

  const throws = plan.errorHandling === 'throw' || operation.alwaysThrows;
  if (throws || plan.errorHandling === 'warn') {
    const issues = rewordIssue ? failure.issues.map(rewordIssue) : failure.issues;
    const error = createError(issues, from, plan.name, failure.summary);
    if (throws) abandonCall(call, error);
    report(error, plan.logger);
  }
  noteDrop('fields');
  if (operation.kind === 'default' || operation.kind === 'storeDefault') {
    takeWholeDefault(call, operation);
  }
}

/**
 * A value that its default could not fill is dropped like any field that fails, and so gets all of
 * it.
 */
function takeWholeDefault(call: Call, operation: DefaultOperation): void {
  const { key } = operation.slot;
  const isDropped = Object.hasOwn(call.draft, key) && Reflect.deleteProperty(call.draft, key);
  try {
    if (isDropped) applyOperation(call, operation, undefined);
  } catch (thrown) {
    handleError(call, operation, thrown);
  }
}

/** A parent may go on, and must not meet the half-made target again. */
function abandonCall({ program, from, run }: Call, error: unknown): never {
  run?.graph?.targets.get(program.plan)?.delete(from);
  throw error;
}

function addMissingFields(failure: Failure, call: Call, keys: readonly string[]): void {
  if (!call.failure) failure.summary = `Missing required fields: ${keys.join(', ')}`;
  const fields = call.program.fields
    .filter((field) => isOnBranchTaken(call, field))
    .map(({ rule }) => rule);
  for (const key of keys) {
    const sourcePath = findSourcePath(fields, key);
    failure.addIssue({
      type: 'VALIDATION',
      message: 'is required',
      path: [key],
      sourcePath,
      cause: undefined,
    });
  }
}

/** A field that fails drops its top-level key, and a test that fails drops every key under it. */
function dropFields(call: Call, { index, rule }: Operation): void {
  call.values[index] = undefined;
  call.dropped ??= new Set();
  if (!rule || rule.kind === 'into') return;
  for (const failed of rule.kind === 'when' ? allRules([rule]) : [rule]) {
    for (const key of listClaimedKeys(failed)) call.dropped.add(key);
  }
}

/** Where in its converter an operation has thrown. */
export function findPlace(operation: Operation, thrown: unknown, from: unknown): Place {
  return {
    type: ISSUE_TYPES[operation.kind],
    path: targetPath(operation),
    sourcePath: sourcePathAbove(operation, thrown, from),
    who: describeRule(operation),
  };
}

/** What goes before the source paths of what was thrown. */
function sourcePathAbove(
  operation: Operation,
  thrown: unknown,
  from: unknown,
): Place['sourcePath'] {
  const [onlySource, secondSource] = sourcePaths(operation);
  const innerSource = isConverterError(thrown) ? thrown.source : undefined;
  // These inner source paths start at this converter's source already.
  if (innerSource === FROM_CONVERTER) return [];
  if (onlySource && !secondSource) return listKeys(onlySource);
  return innerSource === from ? [] : undefined;
}

function targetPath({ rule, slot }: Operation): Issue['path'] {
  if (slot) return [slot.key];
  return rule?.kind === 'field' ? listKeys(rule.to) : [];
}

function sourcePaths({ invocation, slot }: Operation): readonly Path[] {
  return slot?.fields.flatMap(({ rule }) => rule.from) ?? invocation?.paths ?? [];
}

function describeRule({ kind, rule }: Operation): string {
  if (kind === 'store' || kind === 'storeDefault') return 'assignment';
  if (rule?.kind === 'into') return 'into option';
  const label = rule && 'label' in rule ? rule.label : undefined;
  return label ?? `${rule?.kind ?? kind} rule`;
}
