// How a call under `preserveReferences` enters its target in the graph.

import { refusal } from '../../core/issues.js';
import { withFallback } from '../../core/merge.js';
import type { Plan } from '../../core/plan.js';
import type { Graph } from '../../core/run.js';
import type { Fields } from '../../util/objects.js';
import { applyWhenReady } from '../and-then.js';

/** Gives the target that the plan has made of this source already, or else fills `to`. */
export function convertOnce(
  graph: Graph,
  plan: Plan,
  from: Fields,
  to: Fields,
  fill: () => unknown,
): unknown {
  const known = graph.targets.get(plan)?.get(from);
  if (known) return known;
  openTarget(graph, plan, from, to);
  return applyWhenReady(fill(), (result) => {
    closeTarget(graph, graph.targets.get(plan)?.get(from));
    return result;
  });
}

export function openTarget(graph: Graph, plan: Plan, from: Fields, to: Fields): void {
  const targets = graph.targets.get(plan) ?? new Map<unknown, Fields>();
  graph.targets.set(plan, targets.set(from, to));
  graph.unfinished.set(to, []);
}

/** The objects that point back at a target hold the target itself, which their defaults must not change. */
function closeTarget(graph: Graph, to: unknown): void {
  const waiting = graph.unfinished.get(to) ?? [];
  graph.unfinished.delete(to);
  if (waiting.every((fallback) => withFallback(to, fallback, graph) === to)) return;
  throw refusal(
    'found a cycle: a default further down would have to change this object',
    'INVALID_SOURCE',
  );
}
