import type { OwnStep } from '../../core/shape.js';
import { contextOf } from '../context.js';
import { fusedOf, runLoop } from './run-loop.js';
import { type Stage, stageOf } from './stage.js';

/** The stages of the parts from `first` on that can share one loop. There are none if that part is no step. */
export function stagesFrom(parts: readonly unknown[], first: number): Stage[] {
  // A short `pipe` spends half its time in setting up, so the list is made at its likely size.
  const stages = new Array<Stage>(parts.length - first);
  let count = 0;
  while (count < stages.length) {
    const stage = stageOf(parts[first + count]);
    if (!stage) break;
    stages[count++] = stage;
    if (stage.ends || stage.fold) break;
  }
  if (count < stages.length) stages.length = count;
  return stages;
}

/** Joins each run of adjacent steps, with a closing reducer, into one part. Other parts stay as they are. */
export function fuse(parts: readonly OwnStep[]): OwnStep[] {
  const fused: OwnStep[] = [];
  for (let at = 0; at < parts.length; ) {
    const stages = stagesFrom(parts, at);
    fused.push(stages.length ? loopOver(stages) : (parts[at] as OwnStep));
    at += stages.length || 1;
  }
  return fused;
}

/** Makes the function that runs some stages as one loop. */
export function loopOver(stages: readonly Stage[]): OwnStep {
  const fused = fusedOf(stages);
  return (input, ctx) => runLoop(fused, input, contextOf(ctx, undefined));
}
