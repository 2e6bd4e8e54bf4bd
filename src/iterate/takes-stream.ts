import { flatParts } from '../compose/parts.js';
import { type OwnStep, shapeOf } from '../core/shape.js';
import { stageOf } from '../engine/loop/stage.js';
import { asyncStageOf } from './async/async-stage.js';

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
