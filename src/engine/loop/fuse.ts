import type { OwnStep } from '../../core/shape.js';
import { resolveContext } from '../context.js';
import { findGenerator } from '../find-generator.js';
import { takingRun, toItemRun } from '../item-run.js';
import { createPipeline, generateNow, type Pipeline, runPipeline } from './pipeline.js';
import { getStage, type Stage } from './stage.js';

/**
 * Joins each run of adjacent operators, with a closing reducer, into one part. Other parts stay.
 */
export function fuse(parts: readonly OwnStep[]): OwnStep[] {
  const joined: OwnStep[] = [];
  let position = 0;
  while (position < parts.length) {
    const stages = collectStages(parts, position);
    if (stages.length > 0) {
      const pipeline = createPipeline(stages);
      if (findGenerator()?.generatesOnlyAtStartUp()) generateNow(pipeline);
      joined.push(createLoopStep(pipeline));
      position += stages.length;
    } else {
      joined.push(parts[position] as OwnStep);
      position++;
    }
  }
  return joined;
}

/** Gives the stages from `first` on that can share one loop: none, if that part has no stage. */
export function collectStages(parts: readonly unknown[], first: number): Stage[] {
  // A short `pipe` spends half its time in setting up, so the list is made at its likely size.
  const stages = new Array<Stage>(parts.length - first);
  let count = 0;
  while (count < stages.length) {
    const stage = getStage(parts[first + count]);
    if (!stage) break;
    stages[count++] = stage;
    const endsLoop = stage.output || stage.fold;
    if (endsLoop) break;
  }
  if (count < stages.length) stages.length = count;
  return stages;
}

/** Makes the function that runs a pipeline. */
export function createLoopStep(pipeline: Pipeline): OwnStep {
  return takingRun((input, ctx, _extra, run) =>
    runPipeline(pipeline, input, resolveContext(ctx, undefined), toItemRun(run)),
  );
}
