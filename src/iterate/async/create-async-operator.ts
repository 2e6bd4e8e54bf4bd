import { Cursor } from '../../core/cursor.js';
import { ASYNC_STAGE, UPSTREAM } from '../../core/marks.js';
import type { Run } from '../../core/run.js';
import type { OwnStep } from '../../core/shape.js';
import { type Downstream, openSource } from '../../core/sources.js';
import { resolveContext } from '../../engine/context.js';
import { takingRun, toItemRun } from '../../engine/item-run.js';
import type { AsyncStage } from './async-stage.js';

type StartPass = (cursor: Cursor, ctx: unknown, run: Run | undefined) => AsyncIterator<unknown>;

/** Makes the function for an operator whose result is async, whatever its source is. */
export function createAsyncOperator(stage: AsyncStage, startPass: StartPass): OwnStep {
  const operator: OwnStep = (input, givenCtx, _extra, run): AsyncIterable<unknown> & Downstream => {
    // Bad input is refused at the call, where the stack trace helps, and not at the first pull.
    openSource(input);
    const ctx = resolveContext(givenCtx, undefined);
    return {
      [UPSTREAM]: input,
      [Symbol.asyncIterator]: () => startPass(new Cursor(input), ctx, toItemRun(run)),
    };
  };
  return Object.assign(takingRun(operator), { [ASYNC_STAGE]: stage });
}
