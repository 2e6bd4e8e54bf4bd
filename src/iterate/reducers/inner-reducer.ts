// Turns a reducer that is given to `summarize` or `groupBy` into a fold that theirs can hold.

import { flattenParts } from '../../compose/parts.js';
import { createSequence } from '../../compose/sequence.js';
import { assertFunction, definitionError } from '../../core/issues.js';
import { isAsync, type OwnStep, takesRun } from '../../core/shape.js';
import { collectStages, fuse } from '../../engine/loop/fuse.js';
import { createPipeline, type Pipeline } from '../../engine/loop/pipeline.js';
import type { Fold } from '../../engine/loop/stage.js';
import { getAsyncStage } from '../async/async-stage.js';
import { createCallOperator } from '../async/create-call-operator.js';
import type { TypedFold } from '../create-operator.js';
import { InnerPass, type Reduction } from './inner-pass.js';

export interface InnerReducer {
  readonly fold: Fold;
  /** The total of `fold` is an `InnerPass`. */
  readonly hasPass: boolean;
  /** The operators that make the calls of a `forEach`. They change no item, so they can run first. */
  readonly visits: readonly OwnStep[];
}

export function readInnerReducer(reducer: unknown, place: string): InnerReducer {
  assertFunction(reducer, place);
  const parts = [...flattenParts([reducer as OwnStep])];
  const visits = takeVisits(parts);
  const reduction = readReduction(parts, place);
  const plainFold = findPlainFold(reduction);
  return { fold: plainFold ?? createPassFold(reduction), hasPass: !plainFold, visits };
}

/** Gives a reducer of reducers, with the visits of those inside it before it. */
export function afterVisits(inner: readonly InnerReducer[], reducer: OwnStep): OwnStep {
  const visits = inner.flatMap(({ visits }) => visits);
  return visits.length > 0 ? createSequence([...visits, reducer]) : reducer;
}

/** Removes the visits from the start of the parts. The other reducers need their items in order. */
function takeVisits(parts: OwnStep[]): OwnStep[] {
  const stage = getAsyncStage(parts[0]);
  if (stage?.kind !== 'visit') return [];
  parts.shift();
  return [createCallOperator({ ...stage, ordered: true }), ...takeVisits(parts)];
}

function readReduction(parts: readonly OwnStep[], place: string): Reduction {
  const pipelines: Pipeline[] = [];
  let position = 0;
  while (!pipelines.at(-1)?.lastStage.fold) {
    const stages = collectStages(parts, position);
    if (stages.length === 0) throw refusePart(parts[position], place);
    pipelines.push(createPipeline(stages));
    position += stages.length;
  }
  return { pipelines, rest: fuse(parts.slice(position)), place };
}

function refusePart(part: unknown, place: string): Error {
  if (getAsyncStage(part)) {
    return definitionError(`${place} has an operator that waits: run that earlier in the pipeline`);
  }
  if (isAsync(part)) return definitionError(`${place} is async, and would not be awaited`);
  const advice = 'for a function of all the items, write sequence(toArray(), fn)';
  return definitionError(`${place} must be a reducer, or operators and then a reducer: ${advice}`);
}

/** Finds the fold of a reducer that needs no loop of its own, such as `count()` or `sum('net')`. */
function findPlainFold({ pipelines, rest }: Reduction): Fold | undefined {
  const [stage, ...others] = pipelines.flatMap(({ stages }) => stages);
  if (!stage?.fold || others.length > 0 || rest.length > 0) return undefined;
  const { fold, operations } = stage;
  if (fold.mayStop || typeof operations === 'function') return undefined;
  const [by, ...later] = operations;
  if (!by) return fold;
  const isSelector = by.kind === 'map' && !takesRun(by.fn) && later.length === 0 && !fold.by;
  return isSelector ? { ...fold, by } : undefined;
}

function createPassFold(reduction: Reduction): Fold {
  const fold: TypedFold<InnerPass> = {
    start: (ctx, control) => new InnerPass(reduction, ctx, control),
    step: (pass, item) => {
      pass.push(item);
      return pass;
    },
    finish: (pass) => pass.finish(),
    mayFailHalfway: true,
    sharesStart: reduction.pipelines.at(-1)?.lastStage.fold?.sharesStart,
  };
  return fold as Fold;
}
