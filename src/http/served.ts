import { callPart } from '../compose/parts.js';
import { collectAllErrors } from '../converter/collect-all-errors.js';
import { allRules } from '../core/plan.js';
import { getShape, listBranches, type OwnStep, type Shape } from '../core/shape.js';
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
  const collects = !mapping.takesStream && !isLenient(step, new Set());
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

/**
 * Whether a converter in it goes on after an error. `.safe` would refuse the data that it was
 * written to accept.
 */
function isLenient(step: unknown, seen: Set<unknown>): boolean {
  const shape = getShape(step);
  // A `lazy` may make a new converter each time, and so have no end.
  if (!shape || seen.has(step) || seen.size > 2000) return false;
  seen.add(step);
  if (shape.kind === 'converter' && shape.plan.errorHandling !== 'throw') return true;
  return listChildren(shape).some((child) => isLenient(child, seen));
}

function listChildren(shape: Shape): readonly unknown[] {
  if (shape.kind === 'converter') {
    return allRules(shape.plan.rules).map((rule) => ('fn' in rule ? rule.fn : undefined));
  }
  if (shape.kind === 'lazy') return [shape.resolve()];
  if (shape.kind === 'union') return listBranches(shape);
  if ('parts' in shape) return shape.parts;
  return 'step' in shape ? [shape.step] : [];
}
