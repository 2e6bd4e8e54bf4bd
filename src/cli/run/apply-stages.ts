import type { OwnStep } from '../../core/shape.js';
import { type Control, createControl, type Stage, startStage } from '../../engine/loop/stage.js';
import type { Flow } from './flow.js';
import { joined, type Load, type Loads, type Origin } from './origin.js';

type Push = (item: unknown, origin: Origin) => void;

/**
 * Runs adjacent steps. The engine's own loop ends at its first fault and does not say which record an item came from,
 * so the moves are made here. `isFirst` says that the loads come straight from the inputs.
 */
export async function* applyStages(
  stages: readonly Stage[],
  loads: Loads,
  flow: Flow,
  isFirst: boolean,
): AsyncGenerator<Load> {
  const { ledger } = flow;
  let out: Load = { items: [], origins: [] };
  const taken = (): Load => {
    const full = out;
    out = { items: [], origins: [] };
    return full;
  };
  let push: Push = (item, origin) => {
    out.items.push(item);
    out.origins.push(origin);
  };
  const opened: OpenStage[] = [];
  for (const stage of [...stages].reverse()) {
    const open = openStage(stage, push, flow);
    opened.unshift(open);
    push = open.push;
  }
  const isDone = (): boolean => opened.some(({ control }) => control.done);

  for await (const { items, origins } of isDone() ? [] : loads) {
    let at = 0;
    for (; at < items.length && !isDone(); at++) push(items[at], origins[at] as Origin);
    // What follows the last record that was asked for was parsed by chance.
    if (isFirst) ledger.read -= items.length - at;
    yield taken();
    if (isDone()) break;
  }
  for (const { flush } of opened) flush();
  yield taken();
}

interface OpenStage {
  readonly control: Control;
  readonly push: Push;
  flush(): void;
}

function openStage(stage: Stage, next: Push, { ledger, ctx, adapt }: Flow): OpenStage {
  const { output } = stage;
  const control = createControl();
  const operations = startStage(stage, control).map(({ kind, fn }) => ({
    kind,
    fn: adapt(fn as OwnStep),
    seen: 0,
  }));
  let held: Origin[] = [];
  const release = (): Origin => {
    const origin = joined(held);
    held = [];
    return origin;
  };
  return {
    control,
    push(given, origin) {
      if (control.done || origin.fate === 'rejected') return;
      let item = given;
      if (output === 'chunked') held.push(origin);
      try {
        for (const operation of operations) {
          const result = operation.fn(item, ctx, operation.seen++);
          if (operation.kind === 'map') item = result;
          else if (!result) return;
        }
        if (output === 'flattened' && !Array.isArray(item)) item = [...(item as Iterable<unknown>)];
      } catch (thrown) {
        if (output === 'chunked') throw ledger.unskippable(origin, thrown, 'the record is already in a chunk');
        return ledger.reject(origin, thrown);
      }
      if (output === 'flattened') for (const inner of item as unknown[]) next(inner, origin);
      else next(item, output ? release() : origin);
    },
    flush() {
      const rest = control.flush?.();
      if (rest !== undefined) next(rest, release());
    },
  };
}
