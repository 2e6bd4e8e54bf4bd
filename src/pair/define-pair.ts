import { rulesOf } from '../converter/kit.js';
import { pairOf } from '../converter/pair-of.js';
import { planOf } from '../converter/plan-of.js';
import { assertKnownKeys } from '../core/assert-options.js';
import { assertType, misuse } from '../core/issues.js';
import type { PlanOptions } from '../core/options.js';
import type { OwnStep } from '../core/shape.js';
import { compile } from '../engine/compile.js';
import { withSafe } from '../engine/safe.js';
import { createPairKit, type Direction, rulesFor } from './pair-kit.js';

/** The runtime of `createPair` and `createAsyncPair`. `DefinePair` gives it its type. */
export function definePair(async: boolean): unknown {
  return (
    definition: (kit: unknown) => unknown,
    options: Partial<Record<Direction, PlanOptions>> = {},
  ): unknown => {
    assertType(definition, 'function', 'the definition');
    assertKnownKeys(options, ['forward', 'reverse'], (key) =>
      misuse(`the option ${key} needs a direction: put it under forward or reverse`),
    );
    const rules = rulesOf(definition(createPairKit()));
    const way = (direction: Direction): OwnStep =>
      withSafe(compile(planOf(rulesFor(direction, rules), options[direction], async)));
    return pairOf(way('forward'), way('reverse'));
  };
}
