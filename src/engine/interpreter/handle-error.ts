import { type ConverterErrorType, type Issue, isConverterError } from '../../core/error.js';
import { errorOf, issuesAt } from '../../core/issues.js';
import { report } from '../../core/logger.js';
import { keysOf, NO_PARENT } from '../../core/path.js';
import { allRules } from '../../core/plan.js';
import { type Operation, topKey } from '../operation.js';
import type { Call } from './call.js';

const ISSUE_TYPES: Record<Operation['kind'], ConverterErrorType> = {
  pre: 'PRE_HOOK',
  test: 'OBJECT_CONVERSION',
  field: 'FIELD_CONVERSION',
  assign: 'FIELD_CONVERSION',
  build: 'OBJECT_CONVERSION',
  obj: 'OBJECT_CONVERSION',
  defaults: 'OBJECT_CONVERSION',
  post: 'POST_HOOK',
  required: 'VALIDATION',
  add: 'POST_HOOK',
};

/** Follows the strategy for what an operation threw: throws it with its place, or goes on. */
export function handleError(call: Call, operation: Operation, thrown: unknown): void {
  const { program, from, run } = call;
  const { plan, rewordIssue } = program;
  const located = locateIssues(operation, thrown, from);
  const issues = rewordIssue ? located.map(rewordIssue) : located;
  dropFields(call, operation);

  // Missing required fields have a summary, which they keep if nothing else has failed.
  const keepsSummary = operation.kind === 'required' && !call.issues;
  if (run?.safe) run.failed = true;
  if (run?.safe && !keepsSummary) {
    collectIssues(call, issues);
    return;
  }

  const summary = keepsSummary ? (thrown as Error).message : undefined;
  if (plan.errorHandling === 'throw' || operation.alwaysThrows) {
    // A parent may go on, and must not meet the half-made target again.
    run?.seen?.get(plan)?.delete(from);
    throw errorOf(issues, from, plan.name, summary);
  }
  if (plan.errorHandling === 'warn') report(errorOf(issues, from, plan.name, summary), plan.logger);
}

function collectIssues(call: Call, issues: Issue[]): void {
  if (!call.issues) call.issues = issues;
  else for (const issue of issues) call.issues.push(issue);
}

/** A field that fails costs its whole top-level key, and a test that fails costs all under it. */
function dropFields(call: Call, { index, rule }: Operation): void {
  call.values[index] = undefined;
  call.dropped ??= new Set();
  const lost = rule?.kind === 'when' ? allRules([rule]) : [rule];
  for (const each of lost) {
    if (each?.kind === 'field') call.dropped.add(`${topKey(each)}`);
  }
}

/** Gives the issues of what was thrown, with paths that start at this converter. */
function locateIssues(operation: Operation, thrown: unknown, from: unknown): Issue[] {
  const { kind, rule } = operation;
  const type = ISSUE_TYPES[kind];
  const path = rule?.kind === 'field' ? keysOf(rule.to) : [];
  const [onlySource, secondSource] = operation.invocation?.paths ?? [];
  const innerSource = isConverterError(thrown) ? thrown.source : undefined;
  const locate = (sourcePath: Issue['sourcePath']): Issue[] =>
    issuesAt(thrown, type, path, sourcePath, describeRule(operation));

  // These inner source paths start at this converter's source already.
  if (innerSource === NO_PARENT) return locate([]);
  if (onlySource && !secondSource) return locate(keysOf(onlySource));
  if (innerSource === from) return locate([]);
  // Behind a function, an inner source path starts at an object that no rule names.
  return locate([]).map((issue) => ({ ...issue, sourcePath: [] }));
}

function describeRule({ kind, rule }: Operation): string {
  const label = rule && 'label' in rule ? rule.label : undefined;
  return label ?? `${rule?.kind ?? kind} rule`;
}
