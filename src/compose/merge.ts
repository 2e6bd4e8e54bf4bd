import { Failure } from '../core/failure.js';
import { assertFinished } from '../core/graph.js';
import { refusal, wrongKind } from '../core/issues.js';
import { isMany } from '../core/many.js';
import { refuseOrmRow } from '../core/orm-row.js';
import { attempt } from '../core/rethrow.js';
import type { Run } from '../core/run.js';
import type { OwnStep } from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';
import { isDate } from '../util/brands.js';
import { type Fields, isObject, isThenable, setOwn } from '../util/objects.js';
import { listsOrmInternals } from '../util/value-kind.js';
import { assertParts, callPart, createComposite } from './parts.js';
import { SharedSource } from './shared-source.js';
import type { Merge } from './types/merge.js';

/**
 * Makes a transformer that gives each part the same input, and joins the objects that they make. Of
 * two equal keys, the later wins. Promises are awaited in order.
 *
 * @example
 * ```ts
 * import { merge } from 'mapwright/strict';
 *
 * const describe = merge((word: string) => ({ word }), (word) => ({ length: word.length }));
 * describe('abc'); // => { word: 'abc', length: 3 }
 * ```
 */
export const merge = ((...parts: unknown[]): unknown => {
  assertParts(parts, 'merge');
  return createComposite('merge', parts, (input, ctx, run) => {
    const call: MergeCall = {
      parts,
      merged: {},
      input,
      source: SharedSource.from(input),
      ctx,
      run,
    };
    return mergeFrom(call, 0);
  });
}) as Merge;

/** One call of a merge. */
interface MergeCall {
  readonly parts: readonly OwnStep[];
  readonly merged: Fields;
  readonly input: unknown;
  readonly source: SharedSource | undefined;
  readonly ctx: unknown;
  readonly run: Run | undefined;
  failure?: Failure;
}

function mergeFrom(call: MergeCall, start: number): unknown {
  for (let at = start; at < call.parts.length; at++) {
    const pending = mergePart(call, at);
    if (isThenable(pending)) return Promise.resolve(pending).then(() => mergeFrom(call, at + 1));
  }
  if (call.failure) throw call.failure;
  return call.merged;
}

/** No part depends on another, so under `.safe` the rest still run after one has failed. */
function mergePart(call: MergeCall, at: number): unknown {
  const { parts, merged, input, source, ctx, run } = call;
  const step = parts[at] as OwnStep;
  const copyPart = (): unknown => {
    const result = source
      ? source.handTo(step, (watched) => callPart(step, watched, ctx, run))
      : callPart(step, input, ctx, run);
    return applyWhenReady(result, (part) => {
      assertFinished(part, run, 'merge');
      copyFields(merged, part, at);
    });
  };
  const collection = run?.collection;
  if (!collection) return copyPart();
  return attempt(run, copyPart, (thrown) => {
    collection.markFailed();
    call.failure ??= new Failure(input);
    call.failure.add(thrown, { type: 'FIELD_CONVERSION', path: [], sourcePath: [] });
  });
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
