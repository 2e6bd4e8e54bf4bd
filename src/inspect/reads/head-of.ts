import type { OwnStep } from '../../core/shape.js';
import { createControl, stageOf, startStage } from '../../engine/loop/stage.js';
import { asyncStageOf } from '../../iterate/async/async-stage.js';
import { partsOf, takesStream } from '../../iterate/takes-stream.js';

/** The function that first turns a record into something else, where that can be seen. */
export function headOf(step: OwnStep): OwnStep | undefined {
  if (!takesStream(step)) return step;
  for (const part of partsOf(step)) {
    const awaited = asyncStageOf(part);
    if (awaited) return awaited.fn as OwnStep;
    const stage = stageOf(part);
    if (!stage || stage.output === 'chunked') return undefined;
    if (stage.fold) continue;
    const operations = startStage(stage, createControl());
    const isStateless = typeof stage.operations !== 'function';
    if (isStateless && operations[0]?.kind === 'map') return operations[0].fn as OwnStep;
    // What is left keeps its items, as `take` does, or hides its function, as a lenient `map` does.
    if (operations.length > 1) return undefined;
  }
  return undefined;
}
