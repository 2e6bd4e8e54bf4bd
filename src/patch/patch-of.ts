import { isPair, joinDirections } from '../converter/directions.js';
import { lazyStep } from '../converter/helpers/lazy-step.js';
import { definitionError, wrongStep } from '../core/issues.js';
import { getShape, type OwnStep } from '../core/shape.js';
import { compile } from '../engine/compile.js';
import { withSafe } from '../engine/safe.js';
import { patchPlan } from './patch-plan.js';
import type { HasRules, PatchOf } from './types/patch-of.js';
import { wholeStep } from './whole.js';

/** The plans that convert patches already. Each is its own patch form. */
const patchPlans = /* @__PURE__ */ new WeakSet<object>();

/**
 * Derives the converter, or the pair, for partial bodies. What is absent stays absent, and no default or hook runs.
 *
 * @example
 * ```ts
 * import { createConverter, patchOf } from 'mapwright';
 *
 * const toUser = createConverter<{ user_name: string; age: number }, { name: string; age: number }>()(
 *   ({ copy, field }) => [field('name', 'user_name'), copy('age')],
 * );
 * patchOf(toUser)({ user_name: 'root' }); // => { name: 'root' }
 * ```
 */
export function patchOf<Made extends { readonly safe: unknown }>(
  converter: Made & NoInfer<HasRules<Made>>,
): PatchOf<Made>;
export function patchOf(converter: unknown): unknown {
  if (converter === undefined) throw wrongStep('a converter as the argument of patchOf', converter);
  const made = new Map<OwnStep, OwnStep>();

  const nested = (step: OwnStep): OwnStep | undefined => {
    const shape = getShape(step);
    if (made.has(step)) return made.get(step);
    if (shape?.kind === 'lazy') {
      const resolve = (): OwnStep => nested(shape.resolve()) ?? wholeStep(shape.resolve());
      made.set(step, lazyStep(resolve));
    } else if (shape?.kind === 'converter') {
      if (patchPlans.has(shape.plan)) return step;
      const plan = patchPlan(shape.plan, nested);
      patchPlans.add(plan);
      made.set(step, withSafe(compile(plan)));
    }
    return made.get(step);
  };

  const way = (step: unknown): OwnStep => {
    const patch = nested(step as OwnStep);
    if (!patch)
      throw definitionError(
        'patchOf needs rules to work from: give it what createConverter or createPair made',
      );
    return patch;
  };

  // A `lazy` has both directions whatever it stands for, and refuses the reverse one only when it is used.
  return isPair(converter)
    ? joinDirections(way(converter.forward), way(converter.reverse))
    : way(converter);
}
