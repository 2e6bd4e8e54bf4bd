// `include` in a pair. `types/pair-include.ts` says what the compiler knows of it.

import { isPair } from '../converter/directions.js';
import { findPlan, includeExcept, readExcept } from '../converter/include.js';
import type { IncludeRule } from '../converter/written-rule.js';
import { definitionError } from '../core/issues.js';
import { segment } from '../core/path.js';
import { listTargets, type PlanRule } from '../core/plan.js';
import { assertNothingLost, listWirePaths } from './wire-paths.js';

export function includePair(
  pair: unknown,
  options?: unknown,
): { forward: IncludeRule; reverse: IncludeRule } {
  const forward = findPlan(pair);
  if (!isPair(pair)) {
    throw definitionError(
      'the included converter goes one way only: give a pair, or use forward.include or reverse.include',
    );
  }
  const reverse = findPlan(pair.reverse);
  const except = readExcept(options);
  const domainPaths = except.map((key) => [segment(key)]);
  const wirePaths = listWirePaths(forward, reverse, except);
  const assertReplaced = (others: readonly PlanRule[]): void =>
    assertNothingLost(forward, reverse, except, listTargets(others));
  return {
    forward: includeExcept(forward, domainPaths),
    reverse: { ...includeExcept(reverse, wirePaths), assertReplaced },
  };
}
