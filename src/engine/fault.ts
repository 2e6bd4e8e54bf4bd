import { type ConverterErrorType, type Issue, isConverterError } from '../core/error.js';
import { errorOf, issuesAt } from '../core/issues.js';
import { report } from '../core/logger.js';
import { keysOf, NO_PARENT, type Path } from '../core/path.js';
import { allRules, type FieldRule, type HookRule } from '../core/plan.js';
import type { Call } from './call.js';
import type { Operation } from './program.js';

const TYPES: Partial<Record<Operation['kind'], ConverterErrorType>> = {
  field: 'FIELD_CONVERSION',
  pre: 'PRE_HOOK',
  post: 'POST_HOOK',
  add: 'POST_HOOK',
};

/** Deals with what an operation threw, by the strategy: throws it with its place, or notes it so the call goes on. */
export function fault(call: Call, index: number, thrown: unknown): void {
  const { program, from, run } = call;
  const { plan } = program;
  const operation = program.operations[index] as Operation;
  const required = operation.kind === 'required';
  let issues = locate(operation, thrown, from);
  if (plan.statement) issues = issues.map(quoteCause);

  call.values[index] = undefined;
  call.dropped ??= new Set();
  for (const rule of allRules(operation.rule ? [operation.rule] : [])) {
    if (rule.kind === 'field') call.dropped.add(`${rule.to[0]?.key}`);
  }

  if (run?.safe) {
    run.failed = true;
    // A lone failure of `requiredFields` keeps its summary.
    if (call.issues || !required) {
      call.issues ??= [];
      for (const issue of issues) call.issues.push(issue);
      return;
    }
  }
  const error = errorOf(issues, from, plan.name, required ? (thrown as Error).message : undefined);
  if (plan.errorHandling === 'throw' || (required && !plan.statement)) {
    // A parent may go on, and must not meet the half-made target again.
    run?.seen?.get(plan)?.delete(from);
    throw error;
  }
  if (plan.errorHandling === 'warn') report(error, plan.logger);
}

function locate({ kind, rule }: Operation, thrown: unknown, from: unknown): Issue[] {
  const { to = [], from: paths = [], label } = (rule ?? {}) as Partial<FieldRule & Pick<HookRule, 'label'>>;
  const source = isConverterError(thrown) && thrown.source;
  const single = paths.length === 1 && source !== NO_PARENT;
  const sourcePath = single ? keysOf(paths[0] as Path) : [];
  const issues = issuesAt(thrown, TYPES[kind] ?? 'OBJECT_CONVERSION', keysOf(to), sourcePath, label ?? `${kind} rule`);
  // Behind a function, an inner source path starts at an object that no rule names, unless it is this very source.
  const known = single || source === from || source === NO_PARENT;
  return known ? issues : issues.map((issue) => ({ ...issue, sourcePath }));
}

function quoteCause(issue: Issue): Issue {
  const { cause, message } = issue;
  const text = (cause as Error | undefined)?.message ?? cause;
  return typeof text === 'string' && !message.includes(text) ? { ...issue, message: `${message}: ${text}` } : issue;
}
