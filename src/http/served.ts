import { callPart } from '../compose/parts.js';
import { collectAllErrors } from '../converter/collect-all-errors.js';
import { allRules } from '../core/plan.js';
import { getShape, listBranches, type OwnStep } from '../core/shape.js';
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
    convert: collects ? collecting(step) : (input, ctx) => step(input, ctx),
    isMisfit(record) {
      findMisfit ??= createMisfitCheck(mapping.fieldsRead, true) ?? (() => undefined);
      return findMisfit(record) !== undefined;
    },
  };
}

function collecting(step: OwnStep): Served['convert'] {
  return 'safe' in step
    ? collectAllErrors(step)
    : (input, ctx) => callPart(step, input, ctx, { safe: true });
}

/** Whether a converter in it goes on after a fault. `.safe` would refuse the data that it was written to accept. */
function isLenient(step: unknown, seen: Set<unknown>): boolean {
  const shape = getShape(step);
  // A `lazy` may make a new converter each time, and so have no end.
  if (!shape || seen.has(step) || seen.size > 2000) return false;
  seen.add(step);
  let below: readonly unknown[] = [];
  if (shape.kind === 'converter') {
    if (shape.plan.errorHandling !== 'throw') return true;
    below = allRules(shape.plan.rules).map((rule) => ('fn' in rule ? rule.fn : undefined));
  } else if (shape.kind === 'lazy') below = [shape.resolve()];
  else if (shape.kind === 'union') below = listBranches(shape);
  else if ('parts' in shape) below = shape.parts;
  else if ('step' in shape) below = [shape.step];
  return below.some((part) => isLenient(part, seen));
}
