// The interpreter's side of `each` and `record`.

import { lending, rethrowClock } from '../core/behind-function.js';
import { Failure, isFull } from '../core/failure.js';
import { createError, wrongKind } from '../core/issues.js';
import { RETURN_FAILURE } from '../core/marks.js';
import { refuseOrmRow } from '../core/orm-row.js';
import { rethrowIfWanted } from '../core/rethrow.js';
import { asRun, type Run } from '../core/run.js';
import { asOwn, getShape, isAsync, type OwnStep } from '../core/shape.js';
import { findTraits } from '../core/walk.js';
import { type Fields, isPlainObject, isThenable, setOwn } from '../util/objects.js';
import { isInstance, listsOrmInternals } from '../util/value-kind.js';
import { applyWhenReady } from './and-then.js';
import { type EnterRun, ensureRun } from './enter-run.js';
import { canReturnFailure, isReturnedFailure } from './returned-failure.js';
import { runConcurrently } from './run-concurrently.js';

/** How a step is applied to many items. */
export interface ItemProgram {
  readonly step: OwnStep;
  /** The step, in the form that may be given the `Run`. */
  readonly own: OwnStep;
  readonly concurrency: number;
  readonly enterRun: EnterRun;
  readonly callsFunction: boolean;
  readonly canReturnFailure: boolean;
  /** False for a synchronous converter, whose result need not be tested for a promise. */
  readonly mayWait: boolean;
}

/** One pass of a step over the items of an array or the values of a dictionary. */
interface Pass {
  readonly program: ItemProgram;
  readonly source: Fields;
  /** The keys of a dictionary. An array has none. */
  readonly keys: readonly string[] | undefined;
  readonly length: number;
  readonly ctx: unknown;
  readonly run: Run | undefined;
  readonly results: Fields;
  /**
   * What `.safe` has collected. It is empty if only a sibling's issue made an item skip its hooks.
   */
  failure: Failure | undefined;
}

export function layOutItems(step: OwnStep, concurrency: number): ItemProgram {
  const { mayRethrow, callsFunction = false } = findTraits([step]);
  return {
    step,
    own: asOwn(step),
    concurrency,
    enterRun: mayRethrow ? ensureRun : asRun,
    callsFunction,
    canReturnFailure: canReturnFailure(step),
    mayWait: getShape(step)?.kind !== 'converter' || isAsync(step),
  };
}

/** Makes the function that converts each item of an array. */
export function interpretEach(program: ItemProgram): OwnStep {
  return (list, ctx, _extra, run) => {
    if (!Array.isArray(list)) throw wrongKind('an array', list);
    return runPass(startPass(program, list, undefined, new Array(list.length), ctx, run));
  };
}

/** Makes the function that converts each value of a dictionary. */
export function interpretRecord(program: ItemProgram): OwnStep {
  return (value, ctx, _extra, run) => {
    // A Map or a Date has no keys to walk, and would come out as an empty object.
    if (!isPlainObject(value) && !isInstance(value)) throw wrongKind('a dictionary', value);
    if (listsOrmInternals(value)) throw refuseOrmRow('record', 'FIELD_CONVERSION');
    const dictionary = value as Fields;
    return runPass(startPass(program, dictionary, Object.keys(dictionary), {}, ctx, run));
  };
}

export function startPass(
  program: ItemProgram,
  source: object,
  keys: readonly string[] | undefined,
  results: object,
  ctx: unknown,
  run: unknown,
): Pass {
  return {
    program,
    source: source as Fields,
    keys,
    length: (keys ?? (source as unknown[])).length,
    ctx,
    run: program.enterRun(run),
    results: results as Fields,
    failure: undefined,
  };
}

function runPass(pass: Pass): unknown {
  const { program, source, keys, length, ctx, run } = pass;
  // Whichever item meets a source first makes its target, so a graph is converted in order.
  if (program.concurrency === 1 || run?.graph) return convertItems(pass, 0);
  const running = runConcurrently({
    count: length,
    limit: program.concurrency,
    run,
    stopsAtError: !run?.collection,
    start(index, taskRun) {
      const key = keys?.[index] ?? index;
      return program.own(source[key], ctx, key, taskRun);
    },
    succeed: (index, result) => storeResult(pass, index, result),
    fail: (index, thrown) => failItem(pass, index, thrown),
  });
  return applyWhenReady(running, () => finishPass(pass));
}

/**
 * Converts the items from `start` on. A promise ends the loop, which starts again when it settles.
 */
function convertItems(pass: Pass, start: number): unknown {
  const { program, source, keys, length, ctx, run } = pass;
  const step = lending(run, program.own);
  const since = program.callsFunction ? rethrowClock.now : undefined;
  const asksForFailure = program.canReturnFailure && run?.collection !== undefined;
  for (let index = start; index < length; index++) {
    const key = keys?.[index] ?? index;
    let result: unknown;
    try {
      result = step(source[key], ctx, asksForFailure ? RETURN_FAILURE : key, run);
      if (program.mayWait && isThenable(result)) {
        return resumeWhenSettled(pass, index, result, since);
      }
    } catch (thrown) {
      handleItemError(pass, index, thrown, since);
      continue;
    }
    takeResult(pass, index, result);
  }
  return finishPass(pass);
}

function finishPass({ failure, results }: Pass): unknown {
  if (failure) throw failure;
  return results;
}

function takeResult(pass: Pass, index: number, result: unknown): void {
  if (pass.program.canReturnFailure && isReturnedFailure(result, pass.run)) {
    failItem(pass, index, result);
  } else {
    storeResult(pass, index, result);
  }
}

/** An array keeps its length, but a dictionary gets no key for `undefined`. */
function storeResult({ keys, results }: Pass, index: number, result: unknown): void {
  if (!keys) results[index] = result;
  else if (result !== undefined) setOwn(results, keys[index] as string, result);
}

function handleItemError(pass: Pass, index: number, thrown: unknown, since?: number): void {
  rethrowIfWanted(thrown, pass.run, since);
  failItem(pass, index, thrown);
}

/** Throws an item's error with the item's key in its paths, or collects it under `.safe`. */
function failItem(pass: Pass, index: number, thrown: unknown): void {
  const { keys, source, run } = pass;
  const path = [keys?.[index] ?? index];
  pass.failure ??= new Failure(source);
  pass.failure.add(thrown, { type: 'FIELD_CONVERSION', path, sourcePath: path });
  if (!run?.collection) throw createError(pass.failure.issues, source);
  run.collection.markFailed();
  if (isFull(pass.failure, run)) throw pass.failure;
}

export function resumeAfterError(
  pass: Pass,
  index: number,
  thrown: unknown,
  since?: number,
): unknown {
  handleItemError(pass, index, thrown, since);
  return convertItems(pass, index + 1);
}

export async function resumeWhenSettled(
  pass: Pass,
  index: number,
  pending: PromiseLike<unknown>,
  since?: number,
): Promise<unknown> {
  let result: unknown;
  try {
    result = await pending;
  } catch (thrown) {
    return resumeAfterError(pass, index, thrown, since);
  }
  takeResult(pass, index, result);
  return convertItems(pass, index + 1);
}
