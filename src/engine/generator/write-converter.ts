import { lendRun } from '../../core/behind-function.js';
import { createMany } from '../../core/many.js';
import { asRun } from '../../core/run.js';
import type { OwnStep } from '../../core/shape.js';
import { type Fields, isObject } from '../../util/objects.js';
import { assertRecord } from '../check-source.js';
import type { Scope } from '../codegen/scope.js';
import { writeLiteral, writeMember, writePropertyName } from '../codegen/syntax.js';
import { resolveContext } from '../context.js';
import { chooseEnterRun, lendsForWholeCall } from '../enter-run.js';
import { startCall } from '../interpreter/call.js';
import { resumeAfterError } from '../interpreter/run-operations.js';
import type { Operation } from '../operation.js';
import { functionName, type Program } from '../program.js';
import {
  type Script,
  startScript,
  useLocal,
  writeClockReading,
  writeCondition,
  writeIf,
} from './script.js';
import { writeOperation } from './write-operation.js';

/**
 * Writes a converter's plain path as one function. At an error it hands its values to the
 * interpreter, which goes on from that operation. So errors have one implementation, no callback
 * runs twice, and the function stays small enough to be inlined.
 *
 * It is written as a method, because the name of a method may be any text. Its variables are `var`,
 * which needs no instruction to start as `undefined`.
 */
export function writeConverter(program: Program, interpreted: OwnStep, scope: Scope): string {
  const { plan, adds } = program;
  const script = startScript(program, scope);
  const name = functionName(plan);
  const body = writeOperations(script);
  const added = adds ? useLocal(script, 'added') : 'undefined';
  const values = [...script.variables.values()];
  const since = program.traits.callsFunction ? useLocal(script, 'since') : 'undefined';
  const state = ['at', 'from', 'ctx', 'extra', 'run', since, script.draft, 'to', added, ...values];
  const resume = scope.bind('resume', createResume(program, [...script.variables.keys()]));
  const result = adds ? `${scope.bind('createMany', createMany)}(to, added ?? [])` : 'to';
  const plainPath = writePlainPath(
    script,
    body,
    result,
    (error) => `${resume}(${error}, ${state.join(', ')})`,
  );
  return `
    return {
      ${plan.async ? 'async ' : ''}${writePropertyName(name)}(from, ctx, extra, run) {
        ${writeFallbackToInterpreter(script, interpreted)}
        ${writeSourceCheck(script)}
        ${writeContext(script)}
        ${writeEnterRun(script)}
        var ${[...script.locals, ...values].join(', ')};
        ${writeClockReading(script)}
        ${writeLoan(script, plainPath)}
      },
    ${writeMember('}', name)};
    ${script.functions.join('\n')}`;
}

/** Writes the plain path, and the way out of it. A failed `check` breaks out with its `failure`. */
function writePlainPath(
  script: Script,
  body: string,
  result: string,
  resume: (error: string) => string,
): string {
  if (!script.locals.has('failure')) {
    return `try {
      ${body}
    } catch (error) {
      return ${resume('error')};
    }
    return ${result};`;
  }
  return `plainPath: try {
    ${body}
    return ${result};
  } catch (error) {
    failure = error;
  }
  return ${resume('failure')};`;
}

function writeLoan({ program, scope }: Script, statements: string): string {
  if (!lendsForWholeCall(program.plan)) return statements;
  const lend = scope.bind('lendRun', lendRun);
  return `const outerRun = ${lend}(run);
    try {
      ${statements}
    } finally {
      ${lend}(outerRun);
    }`;
}

/** Neighbours in one branch of a `when` share an `if`. */
function writeOperations(script: Script): string {
  const groups: { condition: string; statements: string }[] = [];
  for (const operation of script.program.operations) {
    const condition = writeCondition(script, operation.condition);
    const code = writeOperation(script, operation);
    // `at` tells the interpreter which operation threw.
    const statements = code && `at = ${operation.index};\n${code}\n`;
    const last = groups.at(-1);
    if (last?.condition === condition) last.statements += statements;
    else groups.push({ condition, statements });
  }
  return groups.map(({ condition, statements }) => writeIf(condition, statements)).join('\n');
}

/** Writes the test for calls that the interpreter takes from the start. */
function writeFallbackToInterpreter({ program, scope }: Script, interpreted: OwnStep): string {
  const reasons = [`!${scope.bind('isObject', isObject)}(from)`, 'run?.graph'];
  // Beside an async call, a sibling may fail at any time.
  if (program.hasEffects) {
    reasons.push(program.plan.async ? 'run?.collection' : 'run?.collection?.failed');
  }
  const interpret = scope.bind('interpret', interpreted);
  return `if (${reasons.join(' || ')}) return ${interpret}(from, ctx, extra, run);`;
}

function writeSourceCheck({ program, scope }: Script): string {
  const { sourceKeys, plan } = program;
  if (sourceKeys.length === 0) return '';
  const check = (from: Fields): void => assertRecord(from, sourceKeys, plan.name);
  const call = `${scope.bind('assertRecord', check)}(from);`;
  const tests = program.probeKeys.map((key) => `${writeLiteral(key)} in from`);
  return tests.length ? `if (!(${tests.join(' || ')})) ${call}` : call;
}

function writeContext({ program, scope }: Script): string {
  const { context } = program.plan;
  if (!context && !program.operations.some(({ rule }) => rule?.fn)) return '';
  if (!context) return `if (!${scope.bind('isObject', isObject)}(ctx)) ctx = undefined;`;
  const fillContext = scope.bind('fillContext', resolveContext);
  return `ctx = ${fillContext}(ctx, ${scope.bind('context', context)});`;
}

/** A synchronous converter that only hands its run on leaves the test of the brand to others. */
function writeEnterRun({ program, scope }: Script): string {
  const enterRun = chooseEnterRun(program);
  if (enterRun) return `run = ${scope.bind('enterRun', enterRun)}(run);`;
  return program.plan.async ? `run = ${scope.bind('asRun', asRun)}(run);` : '';
}

/** Makes what the `catch` calls. `indexes` are those of the operations whose values it is given. */
function createResume(program: Program, indexes: readonly number[]): unknown {
  return (
    thrown: unknown,
    at: number,
    from: Fields,
    ctx: unknown,
    extra: unknown,
    run: unknown,
    since: number | undefined,
    draft: Fields | undefined,
    to: Fields | undefined,
    added: unknown[] | undefined,
    ...values: unknown[]
  ): unknown => {
    const call = startCall(program, from, ctx, extra, asRun(run), draft ?? {}, since);
    if (to) call.to = to;
    call.added = added;
    for (const [position, index] of indexes.entries()) call.values[index] = values[position];
    return resumeAfterError(call, program.operations[at] as Operation, thrown);
  };
}
