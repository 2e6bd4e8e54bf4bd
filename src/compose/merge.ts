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
import { assertParts, callPart, composed } from './parts.js';
import type { Merge } from './types/merge.js';

/**
 * Makes a transformer that gives each part the same input, and joins the objects that they make. Of two equal keys,
 * the later wins. Promises are awaited in order.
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
  return composed('merge', parts, (input, ctx, run) =>
    gather({ parts, whole: {}, input, ctx, run, since: rethrowClock.now }, 0),
  );
}) as Merge;

/** One call of a merge. */
interface Pass {
  readonly parts: readonly OwnStep[];
  readonly whole: Fields;
  readonly input: unknown;
  readonly ctx: unknown;
  readonly run: Run | undefined;
  readonly since: number;
  issues?: readonly Issue[];
}

function gather(pass: Pass, start: number): unknown {
  const { parts, whole, input, ctx, run } = pass;
  for (let at = start; at < parts.length; at++) {
    try {
      const part = callPart(parts[at] as OwnStep, input, ctx, run);
      if (isThenable(part)) return settle(pass, at, part);
      join(whole, part, at);
    } catch (thrown) {
      fault(pass, thrown);
    }
  }
  if (pass.issues) throw new CollectedError(pass.issues, input);
  return whole;
}

async function settle(pass: Pass, at: number, pending: PromiseLike<unknown>): Promise<unknown> {
  try {
    join(pass.whole, await pending, at);
  } catch (thrown) {
    fault(pass, thrown);
  }
  return gather(pass, at + 1);
}

/** No part depends on another, so under `.safe` the rest still run, and their faults are collected too. */
function fault(pass: Pass, thrown: unknown): void {
  if (!pass.run?.safe) throw thrown;
  rethrowIfWanted(thrown, pass.since, pass.run.rethrow);
  pass.run.failed = true;
  pass.issues = [...(pass.issues ?? []), ...placeIssues(thrown, 'FIELD_CONVERSION', [], [])];
}

function join(whole: Fields, part: unknown, at: number): Fields {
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
  for (const key of Object.keys(part)) setOwn(whole, key, part[key]);
  return whole;
}
