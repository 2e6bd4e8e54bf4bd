import { joinDirections } from '../converter/directions.js';
import { flattenRules } from '../converter/kit.js';
import { planDefinition } from '../converter/plan-definition.js';
import { assertKnownKeys } from '../core/assert-options.js';
import { assertType, definitionError } from '../core/issues.js';
import type { PlanOptions } from '../core/options.js';
import type { Timing } from '../core/plan.js';
import { compile } from '../engine/compile.js';
import { withSafe } from '../engine/safe.js';
import { createPairKit, type Direction, selectRules } from './pair-kit.js';

/** The runtime of `createPair` and `createAsyncPair`. `DefinePair` gives it its type. */
export function definePair(timing?: Timing): unknown {
  return (
    definition: (kit: unknown) => unknown,
    options: Partial<Record<Direction, PlanOptions>> = {},
  ): unknown => {
    assertType(definition, 'function', 'the definition');
    assertKnownKeys(options, ['forward', 'reverse'], (key) =>
      definitionError(`the option ${key} needs a direction: put it under forward or reverse`),
    );
    const rules = flattenRules(definition(createPairKit()));
    const forward = selectRules('forward', rules);
    const reverse = selectRules('reverse', rules);
    const forwardPlan = planDefinition(forward, options.forward, timing, reverse);
    const reversePlan = planDefinition(reverse, options.reverse, timing, forward);
    return joinDirections(withSafe(compile(forwardPlan)), withSafe(compile(reversePlan)));
  };
}
