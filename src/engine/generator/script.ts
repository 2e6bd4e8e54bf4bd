import { rethrowClock } from '../../core/behind-function.js';
import { listKeys } from '../../core/path.js';
import type { Scope } from '../codegen/scope.js';
import type { Condition, Operation } from '../operation.js';
import type { Program } from '../program.js';

/** The source of one converter, while it is being written. */
export interface Script {
  readonly program: Program;
  readonly scope: Scope;
  /** The variable that holds the result of each field and test, by the index of its operation. */
  readonly variables: ReadonlyMap<number, string>;
  /** Functions that stand beside the converter, which V8 inlines only while it is small. */
  readonly functions: string[];
  /** The variable that `build` sets. */
  readonly draft: 'to' | 'draft';
  /** The other variables that the converter's statements have used so far. */
  readonly locals: Set<string>;
}

export function startScript(program: Program, scope: Scope): Script {
  const variables = new Map<number, string>();
  for (const operation of program.operations) {
    const { kind, index } = operation;
    if (kind === 'field') variables.set(index, scope.declare(`${nameOperation(operation)}Value`));
    else if (kind === 'test') variables.set(index, scope.declare('passed'));
  }
  const draft = program.hasDraft ? 'draft' : 'to';
  return { program, scope, variables, functions: [], draft, locals: new Set(['at', 'to', draft]) };
}

/** The word that starts the names which belong to an operation: its target, or else its kind. */
export function nameOperation({ rule, kind }: Operation): string {
  if (rule?.kind === 'field') return listKeys(rule.to).join('_');
  return rule?.kind ?? kind;
}

export function variableFor({ variables }: Script, { index }: Operation): string {
  return variables.get(index) as string;
}

export function useLocal({ locals }: Script, name: string): string {
  locals.add(name);
  return name;
}

/** A test that did not run leaves `undefined`, for which neither of its branches runs. */
export function writeCondition({ variables }: Script, condition: Condition | undefined): string {
  return condition ? `${variables.get(condition.test)} === ${condition.outcome}` : 'true';
}

export function writeIf(test: string, statements: string): string {
  return test === 'true' ? statements : `if (${test}) {\n${statements}\n}`;
}

/** Writes the statement that notes the time, if a user's function may be called. */
export function writeClockReading({ program, scope }: Script): string {
  if (!program.traits.callsFunction) return '';
  return `since = ${scope.bind('rethrowClock', rethrowClock)}.now;`;
}
