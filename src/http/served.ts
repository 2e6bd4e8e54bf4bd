import { callPart } from '../compose/parts.js';
import { convertOrThrowAll } from '../converter/collect-all-errors.js';
import { startRun } from '../core/behind-function.js';
import { attempt, throwAgain } from '../core/rethrow.js';
import { CallCollection, type Run } from '../core/run.js';
import type { OwnStep } from '../core/shape.js';
import { isLenient } from '../core/walk.js';
import { createMisfitCheck, type FindMisfit } from '../records/admit-records.js';
import { Mapping } from '../records/mapping.js';
import type { Exchange } from './exchange.js';

/** A function, readied to be served. */
export interface Served {
  readonly mapping: Mapping;
  /** Converts, and throws the issues that it can collect, up to the limit. */
  convert(input: unknown, exchange: Exchange): unknown;
  /** Whether a body of one record has none of the fields that it reads. */
  isMisfit(record: unknown): boolean;
}

export function serveStep(step: OwnStep): Served {
  const mapping = new Mapping(step);
  let collects: boolean | undefined;
  let findMisfit: FindMisfit | undefined;
  return {
    mapping,
    convert(input, { ctx, settings }) {
      collects ??= !mapping.takesStream && !isLenient(step);
      // One issue past the limit shows that there are more than the reply lists.
      const maxIssues = settings.limits.issues + 1;
      const run = { ...startRun(), maxIssues };
      const call = (): unknown =>
        collects ? collectIssues(step, input, ctx, run) : callPart(step, input, ctx, run);
      return attempt(run, call, throwAgain);
    },
    isMisfit(record) {
      findMisfit ??= createMisfitCheck(mapping.fieldsRead, true) ?? (() => undefined);
      return findMisfit(record) !== undefined;
    },
  };
}

/**
 * `.safe` makes an issue of anything that is thrown. A `sequence` has none, and its own errors
 * pass.
 */
function collectIssues(step: OwnStep, input: unknown, ctx: unknown, run: Run): unknown {
  if ('safe' in step) return convertOrThrowAll(step, input, ctx, run);
  return callPart(step, input, ctx, { ...run, collection: new CallCollection() });
}
