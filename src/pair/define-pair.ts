import { createPlan } from '../converter/create-plan.js';
import { joinDirections } from '../converter/directions.js';
import { flattenRules } from '../converter/kit.js';
import { assertKnownKeys } from '../core/assert-options.js';
import { assertType, definitionError } from '../core/issues.js';
import type { PlanOptions } from '../core/options.js';
import type { Timing } from '../core/plan.js';
import type { OwnStep } from '../core/shape.js';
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
    const compileDirection = (direction: Direction): OwnStep => {
      const plan = createPlan(selectRules(direction, rules), options[direction], timing);
      return withSafe(compile(plan));
    };
    return joinDirections(compileDirection('forward'), compileDirection('reverse'));
  };
}
