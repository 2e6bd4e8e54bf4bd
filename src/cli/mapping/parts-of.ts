import { flatParts } from '../../compose/parts.js';
import { type OwnStep, shapeOf } from '../../core/shape.js';
import { stageOf } from '../../engine/loop/stage.js';
import { asyncStageOf } from '../../iterate/async/async-stage.js';

export const tagOf = (part: unknown): unknown => (part as Record<symbol, unknown>)[Symbol.toStringTag];

/** The parts of a sequence, or else the step alone. */
export function partsOf(step: OwnStep): readonly OwnStep[] {
  const shape = shapeOf(step);
  return shape?.kind === 'sequence' ? flatParts(shape.parts).flatMap(partsOf) : [step];
}

/** Whether a mapping is known to take the whole stream, and not one record at a time. */
export function takesStream(step: OwnStep): boolean {
  const parts = partsOf(step);
  const [first] = parts;
  return (
    !shapeOf(first) &&
    (parts.some((part) => stageOf(part) ?? asyncStageOf(part)) || /GeneratorFunction$/.test(`${tagOf(first)}`))
  );
}

/** The function that first turns a record into something else, where that can be seen. */
export function headOf(step: OwnStep): OwnStep | undefined {
  if (!takesStream(step)) return step;
  for (const part of partsOf(step)) {
    const awaited = asyncStageOf(part);
    if (awaited) return awaited.fn as OwnStep;
    const { open, ends, fold } = stageOf(part) ?? {};
    if (!open || ends === 'flush') return undefined;
    if (typeof open !== 'function') {
      if (open.kind === 'map') return open.fn as OwnStep;
    } else if (ends === 'flatten') return open({ done: false, flush: undefined })[0]?.fn as OwnStep;
    // What is left keeps its items as they are, as `take` and `sortBy` do, or hides its function, as a lenient `map` does.
    else if (!fold && open({ done: false, flush: undefined }).length > 1) return undefined;
  }
  return undefined;
}
