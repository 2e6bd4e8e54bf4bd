import { CollectedError } from '../core/collected-error.js';
import type { Issue } from '../core/error.js';
import { createError, placeIssues, wrongKind } from '../core/issues.js';
import { refuseOrmRow } from '../core/orm-row.js';
import { rethrowClock, rethrowIfWanted } from '../core/rethrow.js';
import { asOwn, getShape, type OwnStep, type Run } from '../core/shape.js';
import { type Fields, isPlainObject, isThenable, setOwn } from '../util/objects.js';
import { isInstance, listsOrmInternals } from '../util/value-kind.js';
import { applyWhenReady } from './and-then.js';
import { generate, printSource, uniqueName, type Writer } from './codegen/generate.js';
import type { Scope } from './codegen/scope.js';
import { identifyStep, isReturnedError } from './returned-error.js';
import { runConcurrently } from './run-concurrently.js';

/** One pass of a step over the items of an array or the values of a dictionary. */
interface Pass {
  readonly step: OwnStep;
  readonly source: Fields;
  /** The keys of a dictionary. An array has none. */
  readonly keys: readonly string[] | undefined;
  readonly length: number;
  readonly ctx: unknown;
  readonly run: Run | undefined;
  readonly results: Fields;
  /** The time on the `rethrowClock` when the pass began. */
  readonly since: number;
  /** What `.safe` has collected. */
  readonly issues: Issue[];
  /** An item has failed. It has no issue of its own if a sibling's issue made it skip its hooks. */
  failed: boolean;
}

/** Makes the function that converts each item of an array. */
export function createArrayStep(
  step: OwnStep,
  concurrency: number,
): { apply: OwnStep; printCode?: () => string } {
  const own = asOwn(step);
  const interpreted: OwnStep = (list, ctx, _extra, run) => {
    if (!Array.isArray(list)) throw wrongKind('an array', list);
    return runPass(startPass(own, list, undefined, [], ctx, run), concurrency);
  };
  if (concurrency > 1) return { apply: interpreted };
  const name = uniqueName('each');
  const write: Writer = (scope) => writeArrayLoop(scope, name, step, interpreted);
  return {
    apply: generate<OwnStep>(name, write) ?? interpreted,
    printCode: () => printSource(name, write),
  };
}

/** Makes the function that converts each value of a dictionary. */
export function createRecordStep(step: OwnStep, concurrency: number): OwnStep {
  const own = asOwn(step);
  return (value, ctx, _extra, run) => {
    // A Map or a Date has no keys to walk, and would come out as an empty object.
    if (!isPlainObject(value) && !isInstance(value)) throw wrongKind('a dictionary', value);
    if (listsOrmInternals(value)) throw refuseOrmRow('record', 'FIELD_CONVERSION');
    const dictionary = value as Fields;
    return runPass(startPass(own, dictionary, Object.keys(dictionary), {}, ctx, run), concurrency);
  };
}

/** Writes the loop for items that convert at once. An error or a promise hands the rest over. */
function writeArrayLoop(scope: Scope, name: string, step: OwnStep, interpreted: OwnStep): string {
  const own = asOwn(step);
  const handOver = (
    list: unknown[],
    results: unknown[],
    ctx: unknown,
    run: Run | undefined,
    since: number,
  ): Pass => startPass(own, list, undefined, results, ctx, run, since);
  const pass = `${scope.bind('handOver', handOver)}(list, results, ctx, run, since)`;
  // A user's function never gets the `Run`.
  const rest = getShape(step) ? 'ctx, index, run' : 'ctx, index';
  return `
    return function ${name}(list, ctx, extra, run) {
      if (!Array.isArray(list)) return ${scope.bind('interpreted', interpreted)}(list);
      const since = ${scope.bind('rethrowClock', rethrowClock)}.now;
      const length = list.length;
      const results = new Array(length);
      let index = 0;
      let result;
      try {
        for (; index < length; index++) {
          result = ${scope.bind('step', step)}(list[index], ${rest});
          if (typeof result === 'object' && typeof result?.then === 'function') break;
          results[index] = result;
        }
      } catch (thrown) {
        return ${scope.bind('resumeAfterError', resumeAfterError)}(${pass}, index, thrown);
      }
      if (index === length) return results;
      return ${scope.bind('resumeWhenSettled', resumeWhenSettled)}(${pass}, index, result);
    };`;
}

function startPass(
  step: OwnStep,
  source: object,
  keys: readonly string[] | undefined,
  results: object,
  ctx: unknown,
  run: Run | undefined,
  since = rethrowClock.now,
): Pass {
  return {
    step,
    source: source as Fields,
    keys,
    length: (keys ?? (source as unknown[])).length,
    ctx,
    run: run?.safe ? { ...run, mayReturnError: identifyStep(step) } : run,
    results: results as Fields,
    since,
    issues: [],
    failed: false,
  };
}

function runPass(pass: Pass, concurrency: number): unknown {
  const { step, source, keys, length, ctx, run } = pass;
  // Whichever item meets a source first makes its target, so a graph is converted in order.
  if (concurrency === 1 || run?.seen) return convertItems(pass, 0);
  const running = runConcurrently({
    count: length,
    limit: concurrency,
    stopsAtError: !run?.safe,
    start(index) {
      const key = keys?.[index] ?? index;
      return step(source[key], ctx, key, run);
    },
    succeed: (index, result) => storeResult(pass, index, result),
    fail: (index, thrown) => handleItemError(pass, index, thrown),
  });
  return applyWhenReady(running, () => finishPass(pass));
}

/**
 * Converts the items from `start` on. A promise ends the loop, which starts again when it settles.
 */
function convertItems(pass: Pass, start: number): unknown {
  const { step, source, keys, length, ctx, run } = pass;
  for (let index = start; index < length; index++) {
    const key = keys?.[index] ?? index;
    try {
      const result = step(source[key], ctx, key, run);
      if (isThenable(result)) return resumeWhenSettled(pass, index, result);
      storeResult(pass, index, result);
    } catch (thrown) {
      handleItemError(pass, index, thrown);
    }
  }
  return finishPass(pass);
}

function finishPass({ failed, issues, source, results }: Pass): unknown {
  if (failed) throw new CollectedError(issues, source);
  return results;
}

/** An array keeps its length, but a dictionary gets no key for `undefined`. */
function storeResult(pass: Pass, index: number, result: unknown): void {
  const { keys, results, run } = pass;
  if (isReturnedError(result, run)) handleItemError(pass, index, result);
  else if (!keys) results[index] = result;
  else if (result !== undefined) setOwn(results, keys[index] as string, result);
}

/** Throws an item's error with the item's key in its paths, or collects it under `.safe`. */
function handleItemError(pass: Pass, index: number, thrown: unknown): void {
  rethrowIfWanted(thrown, pass.since, pass.run?.rethrow);
  const path = [pass.keys?.[index] ?? index];
  const issues = placeIssues(thrown, 'FIELD_CONVERSION', path, path);
  if (!pass.run?.safe) throw createError(issues, pass.source);
  pass.run.failed = true;
  pass.failed = true;
  for (const issue of issues) pass.issues.push(issue);
}

function resumeAfterError(pass: Pass, index: number, thrown: unknown): unknown {
  handleItemError(pass, index, thrown);
  return convertItems(pass, index + 1);
}

async function resumeWhenSettled(
  pass: Pass,
  index: number,
  pending: PromiseLike<unknown>,
): Promise<unknown> {
  try {
    storeResult(pass, index, await pending);
  } catch (thrown) {
    handleItemError(pass, index, thrown);
  }
  return convertItems(pass, index + 1);
}
