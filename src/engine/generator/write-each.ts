import { rethrowClock } from '../../core/behind-function.js';
import { asRun } from '../../core/run.js';
import { type OwnStep, takesRun } from '../../core/shape.js';
import type { Scope } from '../codegen/scope.js';
import { type ItemProgram, resumeAfterError, resumeWhenSettled, startPass } from '../items.js';

const BREAK_AT_PROMISE =
  "if (typeof result === 'object' && typeof result?.then === 'function') break;";

/** Writes the loop for items that convert at once. An error or a promise hands the rest over. */
export function writeEach(program: ItemProgram, interpreted: OwnStep, scope: Scope): string {
  const { step, enterRun, callsFunction, mayWait } = program;
  const handOver = (list: unknown[], results: unknown[], ctx: unknown, run: unknown): unknown =>
    startPass(program, list, undefined, results, ctx, run);
  const pass = `${scope.bind('handOver', handOver)}(list, results, ctx, run)`;
  const rest = takesRun(step) ? 'ctx, index, run' : 'ctx, index';
  const since = callsFunction ? ', since' : '';
  const writeResumeWhenSettled = (): string =>
    `${scope.bind('resumeWhenSettled', resumeWhenSettled)}(${pass}, index, result${since})`;
  return `
    return function each(list, ctx, extra, run) {
      if (!Array.isArray(list)) return ${scope.bind('interpreted', interpreted)}(list);
      ${enterRun === asRun ? '' : `run = ${scope.bind('enterRun', enterRun)}(run);`}
      ${callsFunction ? `const since = ${scope.bind('rethrowClock', rethrowClock)}.now;` : ''}
      const length = list.length;
      const results = new Array(length);
      let index = 0;
      let result;
      try {
        for (; index < length; index++) {
          result = ${scope.bind('step', step)}(list[index], ${rest});
          ${mayWait ? BREAK_AT_PROMISE : ''}
          results[index] = result;
        }
      } catch (thrown) {
        return ${scope.bind('resumeAfterError', resumeAfterError)}(${pass}, index, thrown${since});
      }
      ${mayWait ? `if (index < length) return ${writeResumeWhenSettled()};` : ''}
      return results;
    };`;
}
