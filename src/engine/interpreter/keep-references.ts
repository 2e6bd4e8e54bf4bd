// How a call under `preserveReferences` enters its target in the graph.

import { refusal } from '../../core/issues.js';
import { withFallback } from '../../core/merge.js';
import type { Plan } from '../../core/plan.js';
import type { Graph } from '../../core/run.js';
import type { Fields } from '../../util/objects.js';
import { applyWhenReady } from '../and-then.js';

/** The target that a plan has made of a source, or is making. */
export function findTarget(graph: Graph, plan: Plan, from: Fields): Fields | undefined {
  return graph.targets.get(plan)?.get(from);
}

export function openTarget(graph: Graph, plan: Plan, from: Fields, to: Fields): void {
  const targets = graph.targets.get(plan) ?? new Map<unknown, Fields>();
  graph.targets.set(plan, targets.set(from, to));
  graph.unfinished.set(to, []);
}

/** Marks a call's target as finished once its result is there, and hands that result on. */
export function closeWhenReady(graph: Graph, plan: Plan, from: Fields, result: unknown): unknown {
  const close = (settled: unknown): unknown => {
    closeTarget(graph, findTarget(graph, plan, from));
    return settled;
  };
  return plan.async ? applyWhenReady(result, close) : close(result);
}

/**
 * The objects that point back at a target hold the target itself, which their defaults must not
 * change.
 */
function closeTarget(graph: Graph, to: unknown): void {
  const waiting = graph.unfinished.get(to) ?? [];
  graph.unfinished.delete(to);
  if (waiting.every((fallback) => withFallback(to, fallback, graph) === to)) return;
  throw refusal(
    'found a cycle: a default further down would have to change this object',
    'INVALID_SOURCE',
  );
}
