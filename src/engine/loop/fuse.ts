import type { OwnStep } from '../../core/shape.js';
import { sourceOf } from '../../core/sources.js';
import { canGenerate } from '../codegen.js';
import { contextOf } from '../context.js';
import { generateLoop } from './generate-loop.js';
import { interpretLoop } from './interpret-loop.js';
import { drainAsync, flatten, flattenAsync, Puller, pullAsync } from './pull.js';
import { type Control, type Loop, type MakeLoop, type Move, type Stage, stageOf } from './stage.js';

/** Until a loop has seen this many items, interpreting it is quicker than finding its generated form. */
const WARM = 200;

/** Joins each run of adjacent steps, with a closing reducer, into one part. Other parts stay as they are. */
export function fuse(parts: readonly OwnStep[]): OwnStep[] {
  const fused: OwnStep[] = [];
  let stages: Stage[] = [];
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at] as OwnStep;
    const stage = stageOf(part);
    if (!stage) fused.push(part);
    else {
      stages.push(stage);
      if (stage.ends || stage.fold || at + 1 === parts.length || !stageOf(parts[at + 1])) {
        fused.push(loopOver(stages));
        stages = [];
      }
    }
  }
  return fused;
}

/** Makes the function that runs some stages as one loop. Only the last may end the loop or fold it. */
export function loopOver(stages: readonly Stage[]): OwnStep {
  const { ends, fold } = stages[stages.length - 1] as Stage;
  const generates = canGenerate();
  let make: MakeLoop | undefined;
  let seen = 0;

  const start = (items: object, ctx: unknown, control: Control): Loop => {
    const moves: Move[] = [];
    for (const stage of stages) for (const move of stage.open(control)) moves.push(move);
    if (!make && generates) {
      const { length, size } = items as { length?: number; size?: number };
      seen += length ?? size ?? WARM;
      if (seen >= WARM) make = generateLoop(moves, fold) ?? interpretLoop;
    }
    return (make ?? interpretLoop)(moves, fold, ctx, control);
  };

  return (input, given) => {
    const source = sourceOf(input);
    const ctx = contextOf(given, undefined);
    if (fold) {
      const { finish = same } = fold;
      const control = newControl();
      const loop = start(source.items, ctx, control);
      if (source.async) return drainAsync(source.items, loop, control).then(finish);
      return finish(control.done ? loop.total() : loop.drain(source.items));
    }
    if (source.async) {
      return {
        [Symbol.asyncIterator]: (): AsyncIterator<unknown> => {
          const control = newControl();
          const items = pullAsync(source.items, start(source.items, ctx, control), control);
          return ends === 'flatten' ? flattenAsync(items) : items;
        },
      };
    }
    return {
      [Symbol.iterator]: (): Iterator<unknown> => {
        const control = newControl();
        const items = new Puller(source.items, start(source.items, ctx, control), control);
        return ends === 'flatten' ? flatten(items) : items;
      },
    };
  };
}

const newControl = (): Control => ({ done: false, flush: undefined });
const same = (total: unknown): unknown => total;
