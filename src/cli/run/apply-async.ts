import { skipper } from '../../core/item-fault.js';
import { rethrowClock, wasRethrown } from '../../core/rethrow.js';
import type { OwnStep } from '../../core/shape.js';
import type { AsyncStage } from '../../iterate/async/async-stage.js';
import { mapAsync } from '../../iterate/async/map-async.js';
import type { Flow } from './flow.js';
import type { Load, Loads, Origin } from './origin.js';

interface Entry {
  readonly item: unknown;
  readonly origin: Origin;
}

/** Runs a `mapAsync` step with each item's origin beside it, so that a fault is laid to its own record. */
export async function* applyAsync(
  { fn, options }: AsyncStage,
  loads: Loads,
  { ledger, ctx, adapt }: Flow,
): AsyncGenerator<Load> {
  const convert = adapt(fn as OwnStep);
  const skip = skipper(options);
  const since = rethrowClock.now;

  async function* entries(): AsyncGenerator<Entry> {
    for await (const { items, origins } of loads) {
      for (const [at, origin] of origins.entries()) if (origin.fate !== 'rejected') yield { item: items[at], origin };
    }
  }

  const attempt = mapAsync(async ({ item, origin }: Entry, _ctx: unknown, index: number) => {
    try {
      return { origin, index, ok: true, value: await convert(item, ctx, index) };
    } catch (thrown) {
      return { origin, index, ok: false, value: thrown };
    }
  }, options);

  for await (const { origin, index, ok, value } of attempt(entries())) {
    if (ok) yield { items: [value], origins: [origin] };
    else if (skip && !wasRethrown(value, since)) skip(value, index);
    else ledger.reject(origin, value);
  }
}
