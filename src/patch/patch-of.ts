import { isPair, joinDirections } from '../converter/directions.js';
import { contextStep } from '../converter/helpers/context-step.js';
import { lazyStep } from '../converter/helpers/lazy-step.js';
import { definitionError, wrongStep } from '../core/issues.js';
import { getShape, type OwnStep } from '../core/shape.js';
import { withSafe } from '../engine/safe.js';
import { compilePatch } from './compile-patch.js';
import { derivePatchPlan } from './patch-plan.js';
import type { HasRules, PatchOf } from './types/patch-of.js';
import { markResultWhole } from './whole.js';
import { isPatchPlan } from './whole-plan.js';

/** The patch form of each step met so far. A recursive converter meets itself again. */
type Derived = Map<OwnStep, OwnStep>;

/**
 * Derives the converter, or the pair, for partial bodies. What is absent stays absent, and no
 * default or hook runs.
 *
 * A value that the body only inherits is absent too, such as the default of a protobuf message's
 * unset field, but an inherited getter is read. An instance with methods, as on a pair's way back,
 * is taken whole.
 *
 * A patch carries hidden marks, which an `output` validator keeps. Your own objects are never
 * marked: the patch holds a shallow copy of a step's plain result, and applying it stores the
 * result itself.
 *
 * Converting a patched source gives the same result as patching the converted target. This holds
 * for the rules that a patch runs, if there are no defaults and both patches replace the same
 * objects. The one exception is a `?.` parent whose fields are removed by separate patches: it
 * stays as an empty object.
 *
 * @example
 * ```ts
 * import { createConverter, patchOf } from 'mapwright/strict';
 *
 * type ApiUser = { user_name: string; age: number };
 * type User = { name: string; age: number };
 *
 * const toUser = createConverter<ApiUser, User>()(({ copy, field }) => [
 *   field('name', 'user_name'),
 *   copy('age'),
 * ]);
 * patchOf(toUser)({ user_name: 'root' }); // => { name: 'root' }
 * ```
 */
export function patchOf<Made extends { readonly safe: unknown }>(
  converter: Made & NoInfer<HasRules<Made>>,
): PatchOf<Made>;
export function patchOf(converter: unknown): unknown {
  if (converter === undefined) throw wrongStep('a converter as the argument of patchOf', converter);
  const derived: Derived = new Map();
  if (!isPair(converter)) return deriveOrRefuse(converter as OwnStep, derived);
  // A `lazy` has both directions whatever it stands for, and refuses the reverse one only when it
  // is used.
  const forward = deriveOrRefuse(converter.forward, derived);
  const reverse = deriveOrRefuse(converter.reverse, derived);
  return joinDirections(forward, reverse);
}

function deriveOrRefuse(step: OwnStep, derived: Derived): OwnStep {
  const patchForm = derivePatchForm(step, derived);
  if (patchForm) return patchForm;
  throw definitionError(
    'patchOf needs rules to work from: give it what createConverter or createPair made',
  );
}

/** Gives `undefined` for a step that has no rules, and so needs its whole value. */
function derivePatchForm(step: OwnStep, derived: Derived): OwnStep | undefined {
  if (derived.has(step)) return derived.get(step);
  const shape = getShape(step);
  const deriveNested = (nested: OwnStep): OwnStep | undefined => derivePatchForm(nested, derived);
  if (shape?.kind === 'lazy') {
    const resolve = (): OwnStep =>
      deriveNested(shape.resolve()) ?? markResultWhole(shape.resolve());
    derived.set(step, lazyStep(resolve));
  } else if (shape?.kind === 'withContext') {
    const nested = deriveNested(shape.step);
    if (nested) derived.set(step, contextStep(nested, shape.toContext));
  } else if (shape?.kind === 'converter') {
    if (isPatchPlan(shape.plan)) return step;
    const plan = derivePatchPlan(shape.plan, deriveNested);
    derived.set(step, withSafe(compilePatch(plan)));
  }
  return derived.get(step);
}
