import { callPart } from '../compose/parts.js';
import { collectAllErrors } from '../converter/collect-all-errors.js';
import type { OwnStep } from '../core/shape.js';
import { isLenient } from '../core/walk.js';
import { createMisfitCheck, type FindMisfit } from '../records/admit-records.js';
import { Mapping } from '../records/mapping.js';

/** A function, readied to be served. */
export interface Served {
  readonly mapping: Mapping;
  /** Converts, and throws every issue that it can collect. */
  readonly convert: OwnStep;
  /** Whether a body of one record has none of the fields that it reads. */
  isMisfit(record: unknown): boolean;
}

export function serveStep(step: OwnStep): Served {
  const mapping = new Mapping(step);
  const collects = !mapping.takesStream && !isLenient(step);
  let findMisfit: FindMisfit | undefined;
  return {
    mapping,
    convert: collects ? collectIssues(step) : (input, ctx) => step(input, ctx),
    isMisfit(record) {
      findMisfit ??= createMisfitCheck(mapping.fieldsRead, true) ?? (() => undefined);
      return findMisfit(record) !== undefined;
    },
  };
}

function collectIssues(step: OwnStep): Served['convert'] {
  return 'safe' in step
    ? collectAllErrors(step)
    : (input, ctx) => callPart(step, input, ctx, { safe: true });
}
