import { type ConverterErrorType, type Issue, isConverterError } from '../../core/error.js';
import { changeIssue } from '../../core/issue-facts.js';
import { createError, placeIssues } from '../../core/issues.js';
import { report } from '../../core/logger.js';
import { listKeys, NO_PARENT, type Path } from '../../core/path.js';
import { allRules } from '../../core/plan.js';
import { rethrowIfWanted } from '../../core/rethrow.js';
import { listClaimedKeys, type Operation } from '../operation.js';
import type { Call } from './call.js';

const ISSUE_TYPES: Record<Operation['kind'], ConverterErrorType> = {
  pre: 'PRE_HOOK',
  test: 'OBJECT_CONVERSION',
  field: 'FIELD_CONVERSION',
  assign: 'FIELD_CONVERSION',
  build: 'OBJECT_CONVERSION',
  obj: 'OBJECT_CONVERSION',
  defaults: 'OBJECT_CONVERSION',
  earlyInto: 'OBJECT_CONVERSION',
  into: 'OBJECT_CONVERSION',
  store: 'FIELD_CONVERSION',
  storeObj: 'OBJECT_CONVERSION',
  storeDefaults: 'OBJECT_CONVERSION',
  post: 'POST_HOOK',
  required: 'VALIDATION',
  add: 'POST_HOOK',
};

/** Follows the strategy for what an operation threw: throws it with its place, or goes on. */
export function handleError(call: Call, operation: Operation, thrown: unknown): void {
  const { program, from, run } = call;
  const { plan, rewordIssue } = program;
  rethrowIfWanted(thrown, call.since, run?.rethrow);
  const located = locateIssues(operation, thrown, from);
  const issues = rewordIssue ? located.map(rewordIssue) : located;
  dropFields(call, operation);

  if (run?.safe) run.failed = true;
  const endsCall = operation.alwaysThrows && !call.issues;
  if (run?.safe && !endsCall) {
    collectIssues(call, issues);
    return;
  }

  // The error for missing required fields lists them all.
  const summary =
    operation.kind === 'required' && isConverterError(thrown) ? thrown.message : undefined;
  if (plan.errorHandling === 'throw' || operation.alwaysThrows) {
    // A parent may go on, and must not meet the half-made target again.
    run?.seen?.get(plan)?.delete(from);
    throw createError(issues, from, plan.name, summary);
  }
  if (plan.errorHandling === 'warn') {
    report(createError(issues, from, plan.name, summary), plan.logger);
  }
}

function collectIssues(call: Call, issues: Issue[]): void {
  if (!call.issues) call.issues = issues;
  else for (const issue of issues) call.issues.push(issue);
}

/** A field that fails drops its top-level key, and a test that fails drops every key under it. */
function dropFields(call: Call, { index, rule }: Operation): void {
  call.values[index] = undefined;
  call.dropped ??= new Set();
  if (!rule || rule.kind === 'into') return;
  for (const key of allRules([rule]).flatMap(listClaimedKeys)) call.dropped.add(key);
}

/** Gives the issues of what was thrown, with paths that start at this converter. */
function locateIssues(operation: Operation, thrown: unknown, from: unknown): Issue[] {
  const type = ISSUE_TYPES[operation.kind];
  const path = targetPath(operation);
  const [onlySource, secondSource] = sourcePaths(operation);
  const innerSource = isConverterError(thrown) ? thrown.source : undefined;
  const locate = (sourcePath: Issue['sourcePath']): Issue[] =>
    placeIssues(thrown, type, path, sourcePath, describeRule(operation));

  // These inner source paths start at this converter's source already.
  if (innerSource === NO_PARENT) return locate([]);
  if (onlySource && !secondSource) return locate(listKeys(onlySource));
  if (innerSource === from) return locate([]);
  // Behind a function, an inner source path starts at an object that no rule names.
  return locate([]).map((issue) => changeIssue(issue, { sourcePath: [] }));
}

function targetPath({ rule, slot }: Operation): Issue['path'] {
  if (slot) return [slot.key];
  return rule?.kind === 'field' ? listKeys(rule.to) : [];
}

function sourcePaths({ invocation, slot }: Operation): readonly Path[] {
  return slot?.fields.flatMap(({ rule }) => rule.from) ?? invocation?.paths ?? [];
}

function describeRule({ kind, rule }: Operation): string {
  if (kind === 'store') return 'assignment';
  if (rule?.kind === 'into') return 'into option';
  const label = rule && 'label' in rule ? rule.label : undefined;
  return label ?? `${rule?.kind ?? kind} rule`;
}
