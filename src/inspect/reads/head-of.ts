import type { OwnStep } from '../../core/shape.js';
import { stageOf } from '../../engine/loop/stage.js';
import { asyncStageOf } from '../../iterate/async/async-stage.js';
import { partsOf, takesStream } from '../../iterate/takes-stream.js';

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
