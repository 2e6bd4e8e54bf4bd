import type { Inliner } from '../../core/inline.js';
import type { Callback } from '../../core/plan.js';
import { asRun, type Graph, type Run } from '../../core/run.js';
import { asOwn, isAsync, type OwnStep, takesRun, withShape } from '../../core/shape.js';
import { withSafe } from '../../engine/safe.js';
import { isObject, isPlainObject } from '../../util/objects.js';

/** One direction of `withContext`. */
export function contextStep(step: OwnStep, toContext: Callback): OwnStep {
  const own = asOwn(step);
  const apply: OwnStep = (value, outer, extra, given) => {
    const ctx = toContext(isObject(outer) ? outer : undefined);
    const run = asRun(given);
    return own(value, ctx, extra, run?.graph ? enterScope(run, run.graph, apply, ctx, outer) : run);
  };
  // The generator of an older copy of the package offers no `callee`.
  const inline: Inliner = ({ input, bind, callee = bind }) => {
    const ctx = `${callee('Context', toContext)}(ctx)`;
    return `${callee('Step', step)}(${input}, ${ctx}, undefined${takesRun(step) ? ', run' : ''})`;
  };
  const traits = { async: isAsync(step), callsFunction: true };
  const rewrap = (other: OwnStep): OwnStep => contextStep(other, toContext);
  return withSafe(
    withShape(apply, { kind: 'withContext', step, rewrap, toContext, inline, ...traits }),
  );
}

/**
 * Under `preserveReferences`, a target that was made in one context must not be reused in another:
 * it may hold what the other hides. So a step keeps targets of its own while its context is the
 * same.
 */
function enterScope(run: Run, graph: Graph, step: OwnStep, ctx: unknown, outer: unknown): Run {
  if (isSameContext(ctx, outer)) return run;
  let scope = graph.scopes.get(step);
  if (!scope || !isSameContext(scope.ctx, ctx)) {
    // The function may give the same object again, with other values.
    scope = { ctx: isPlainObject(ctx) ? { ...ctx } : ctx, targets: new Map() };
    graph.scopes.set(step, scope);
  }
  return { ...run, graph: { ...graph, targets: scope.targets } };
}

function isSameContext(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!isPlainObject(one) || !isPlainObject(other)) return false;
  return Reflect.ownKeys({ ...one, ...other }).every((key) => Object.is(one[key], other[key]));
}
