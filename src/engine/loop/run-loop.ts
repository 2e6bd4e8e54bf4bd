import { sourceOf } from '../../core/sources.js';
import { canGenerate } from '../codegen/availability.js';
import { generateLoop } from './generate-loop.js';
import { interpretLoop } from './interpret-loop.js';
import { flatten, Puller } from './pull.js';
import { drainAsync, pullAsync } from './pull-async.js';
import type { Control, Loop, MakeLoop, Move, Stage } from './stage.js';

/** Until a loop has seen this many items, interpreting it is quicker than finding its generated form. */
const WARM = 200;

/** Stages that run as one loop, and the back end that they have earned. Only the last may end or fold the loop. */
export interface Fused {
  readonly stages: readonly Stage[];
  make: MakeLoop | undefined;
  seen: number;
}

export function fusedOf(stages: readonly Stage[]): Fused {
  return { stages, make: canGenerate() ? undefined : interpretLoop, seen: 0 };
}

/** Gives the total if the stages end in a reducer, and else an iterable that starts a new pass each time. */
export function runLoop(fused: Fused, input: unknown, ctx: unknown): unknown {
  const { ends, fold } = fused.stages[fused.stages.length - 1] as Stage;
  const source = sourceOf(input);
  if (!fold)
    return source.async ? asyncResult(fused, source.items, ctx, ends) : syncResult(fused, source.items, ctx, ends);
  const control: Control = { done: false, flush: undefined };
  const loop = start(fused, source.items, ctx, control);
  if (source.async) return drainAsync(source.items, loop, control).then(fold.finish);
  const total = control.done ? loop.total() : loop.drain(source.items);
  return fold.finish ? fold.finish(total) : total;
}

function syncResult(fused: Fused, source: Iterable<unknown>, ctx: unknown, ends: Stage['ends']): Iterable<unknown> {
  return {
    [Symbol.iterator]: () => {
      const control: Control = { done: false, flush: undefined };
      const items = new Puller(source, start(fused, source, ctx, control), control);
      return ends === 'flatten' ? flatten(items) : items;
    },
  };
}

function asyncResult(
  fused: Fused,
  source: AsyncIterable<unknown>,
  ctx: unknown,
  ends: Stage['ends'],
): AsyncIterable<unknown> {
  return {
    [Symbol.asyncIterator]: () => {
      const control: Control = { done: false, flush: undefined };
      return pullAsync(source, start(fused, source, ctx, control), control, ends === 'flatten');
    },
  };
}

function start(fused: Fused, items: object, ctx: unknown, control: Control): Loop {
  const { stages } = fused;
  const { fold } = stages[stages.length - 1] as Stage;
  const moves: Move[] = [];
  for (let at = 0; at < stages.length; at++) {
    const { open } = stages[at] as Stage;
    if (typeof open !== 'function') moves.push(open);
    else for (const move of open(control)) moves.push(move);
  }
  if (!fused.make) {
    fused.seen += Array.isArray(items) ? items.length : ((items as { size?: number }).size ?? WARM);
    if (fused.seen >= WARM) fused.make = generateLoop(moves, fold) ?? interpretLoop;
  }
  return (fused.make ?? interpretLoop)(moves, fold, ctx, control);
}
