import { CollectedError } from '../core/collected-error.js';
import type { Issue } from '../core/error.js';
import { placeIssues, refusal, wrongKind } from '../core/issues.js';
import { isMany } from '../core/many.js';
import { refuseOrmRow } from '../core/orm-row.js';
import { rethrowClock, rethrowIfWanted } from '../core/rethrow.js';
import type { OwnStep, Run } from '../core/shape.js';
import { isDate } from '../util/brands.js';
import { type Fields, isObject, isThenable, setOwn } from '../util/objects.js';
import { listsOrmInternals } from '../util/value-kind.js';
import { assertParts, callPart, createComposite } from './parts.js';
import type { Merge } from './types/merge.js';

/**
 * Makes a transformer that gives each part the same input, and joins the objects that they make. Of
 * two equal keys, the later wins. Promises are awaited in order.
 *
 * @example
 * ```ts
 * import { merge } from 'mapwright';
 *
 * const describe = merge((word: string) => ({ word }), (word) => ({ length: word.length }));
 * describe('abc'); // => { word: 'abc', length: 3 }
 * ```
 */
export const merge = ((...parts: unknown[]): unknown => {
  assertParts(parts, 'merge');
  return createComposite('merge', parts, (input, ctx, run) => {
    const call: MergeCall = { parts, merged: {}, input, ctx, run, since: rethrowClock.now };
    return mergeFrom(call, 0);
  });
}) as Merge;

/** One call of a merge. */
interface MergeCall {
  readonly parts: readonly OwnStep[];
  readonly merged: Fields;
  readonly input: unknown;
  readonly ctx: unknown;
  readonly run: Run | undefined;
  readonly since: number;
  issues?: readonly Issue[];
}

function mergeFrom(call: MergeCall, start: number): unknown {
  const { parts, merged, input, ctx, run } = call;
  for (let at = start; at < parts.length; at++) {
    try {
      const part = callPart(parts[at] as OwnStep, input, ctx, run);
      if (isThenable(part)) return resumeAfter(call, at, part);
      copyFields(merged, part, at);
    } catch (thrown) {
      collectIssues(call, thrown);
    }
  }
  if (call.issues) throw new CollectedError(call.issues, input);
  return merged;
}

async function resumeAfter(
  call: MergeCall,
  at: number,
  pending: PromiseLike<unknown>,
): Promise<unknown> {
  try {
    copyFields(call.merged, await pending, at);
  } catch (thrown) {
    collectIssues(call, thrown);
  }
  return mergeFrom(call, at + 1);
}

/**
 * No part depends on another, so under `.safe` the rest still run, and their issues are collected
 * too.
 */
function collectIssues(call: MergeCall, thrown: unknown): void {
  if (!call.run?.safe) throw thrown;
  rethrowIfWanted(thrown, call.since, call.run.rethrow);
  call.run.failed = true;
  const issues = placeIssues(thrown, 'FIELD_CONVERSION', [], []);
  call.issues = [...(call.issues ?? []), ...issues];
}

function copyFields(merged: Fields, part: unknown, at: number): void {
  if (isMany(part)) {
    throw refusal(
      `part ${at + 1} of merge adds objects, which would be lost: wrap its result in getPrimary`,
      'OBJECT_CONVERSION',
    );
  }
  // The contents of an array, a Map, another iterable or a Date are not its keys.
  if (!isObject(part) || Symbol.iterator in part || isDate(part)) {
    throw wrongKind(`an object of fields from part ${at + 1} of merge`, part, 'OBJECT_CONVERSION');
  }
  if (listsOrmInternals(part)) throw refuseOrmRow(`part ${at + 1} of merge`, 'OBJECT_CONVERSION');
  for (const key of Object.keys(part)) setOwn(merged, key, part[key]);
}
