import { type ConverterErrorType, type Issue, isConverterError } from '../core/error.js';
import { errorOf, issuesAt, type Keys } from '../core/issues.js';
import { report } from '../core/logger.js';
import { keysOf, MissingParent } from '../core/path.js';
import type { HookRule } from '../core/plan.js';
import type { Call } from './call.js';
import { keysSetBy, type Operation } from './program.js';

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
  if (operation.rule) for (const key of keysSetBy(operation.rule)) call.dropped.add(key);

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
  if ((plan.errorHandling ?? 'throw') === 'throw' || (required && !plan.statement)) throw error;
  if (plan.errorHandling === 'warn') report(error, plan.logger);
}

function locate({ kind, rule }: Operation, thrown: unknown, from: unknown): Issue[] {
  const type = TYPES[kind] ?? 'OBJECT_CONVERSION';
  const field = rule?.kind === 'field' ? rule : undefined;
  const path = keysOf(field?.to ?? []);
  if (thrown instanceof MissingParent) {
    return [{ type, message: thrown.message, path, sourcePath: keysOf(thrown.path), cause: undefined }];
  }
  const sources = field?.from.map(keysOf) ?? [];
  const sourcePath = sharedStart(sources);
  const issues = issuesAt(
    thrown,
    type,
    path,
    sourcePath,
    (rule as HookRule | undefined)?.label ?? `${field ? '' : `${kind} `}rule`,
  );
  // Behind a function, an inner source path starts at an object that no rule names, unless it is this very source.
  const known = sources.length === 1 || (isConverterError(thrown) && thrown.source === from);
  return known ? issues : issues.map((issue) => ({ ...issue, sourcePath }));
}

function sharedStart([first = [], ...others]: readonly Keys[]): Keys {
  const end = first.findIndex((key, depth) => others.some((keys) => keys[depth] !== key));
  return end < 0 ? first : first.slice(0, end);
}

function quoteCause(issue: Issue): Issue {
  const { cause, message } = issue;
  const text = cause instanceof Error ? cause.message : typeof cause === 'string' ? cause : '';
  return message.includes(text) ? issue : { ...issue, message: `${message}: ${text}` };
}
