import { lazyStep } from '../converter/helpers/lazy-step.js';
import { isPair, pairOf } from '../converter/pair-of.js';
import type { Converter } from '../converter/types/converter.js';
import { misuse } from '../core/issues.js';
import { type OwnStep, shapeOf } from '../core/shape.js';
import type { DeepPartial } from '../core/type-tools.js';
import { andThen } from '../engine/and-then.js';
import { compile } from '../engine/compile.js';
import { withSafe } from '../engine/safe.js';
import { patchPlan } from './patch-plan.js';
import { markWhole } from './whole.js';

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
export function patchOf<From, To>(converter: Converter<From, To>): Converter<DeepPartial<From>, DeepPartial<To>>;
export function patchOf(converter: unknown): unknown {
  const made = new Map<OwnStep, OwnStep>();

  const nested = (step: OwnStep): OwnStep | undefined => {
    const shape = shapeOf(step);
    if (!made.has(step)) {
      if (shape?.kind === 'converter') made.set(step, withSafe(compile(patchPlan(shape.plan, nested))));
      if (shape?.kind === 'lazy')
        made.set(
          step,
          lazyStep(() => nested(shape.resolve()) ?? andThen(shape.resolve(), markWhole)),
        );
    }
    return made.get(step);
  };

  const way = (step: unknown): OwnStep => {
    const patch = nested(step as OwnStep);
    if (!patch) throw misuse('patchOf needs rules to work from: give it what createConverter or createPair made');
    return patch;
  };

  // A `lazy` has both directions whatever it stands for, and refuses the reverse one only when it is used.
  return isPair(converter) ? pairOf(way(converter.forward), way(converter.reverse)) : way(converter);
}
