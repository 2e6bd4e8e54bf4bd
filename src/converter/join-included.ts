// How the plans of included converters meet the definition that includes them.

import { definitionError } from '../core/issues.js';
import { mergeInto } from '../core/merge.js';
import { formatPath, overlaps, type Path } from '../core/path.js';
import { allRules, listTargets, type Plan, type PlanRule } from '../core/plan.js';
import { joinRethrows } from '../core/run.js';
import { resolveContext } from '../engine/context.js';
import type { Fields } from '../util/objects.js';

/** Refuses an included plan whose rules would mean something else under the new one's options. */
export function assertKeepsMeaning(included: Plan, own: Plan): void {
  const refuse = (reason: string): never => {
    throw definitionError(`the included converter ${reason}`);
  };
  if (included.async && !own.async) refuse('is async: use createAsyncConverter');
  for (const option of ['errorHandling', 'mergeStrategy'] as const) {
    if (included[option] !== own[option]) refuse(`has another ${option}: give both the same one`);
  }
  if (!included.into) return;
  if (!own.into) refuse('has the option into: give this one an into of its own');
  const supplied = listSkipped(included).find((path) => path.length === 1);
  if (supplied) refuse(`leaves ${formatPath(supplied)} to its into: name that key in except`);
}

function listSkipped({ rules }: Plan): Path[] {
  return allRules(rules).flatMap((rule) => (rule.kind === 'skip' ? rule.paths : []));
}

/** With `except` in a pair, the compiler cannot see every key that two rules would set. */
export function assertNoOverlap(included: Plan, others: readonly PlanRule[]): void {
  const otherPaths = listTargets(others);
  const isShared = (path: Path): boolean => otherPaths.some((other) => overlaps(path, other));
  const shared = listTargets(included.rules).find(isShared);
  if (!shared) return;
  throw definitionError(
    `an included rule and another both set ${formatPath(shared)}: leave one out, as with except`,
  );
}

/** Adds the options that come along. Where the new plan has a value of its own, that one wins. */
export function joinOptions(own: Plan, included: readonly Plan[]): Plan {
  assertContextsAgree(own.context, included);
  return included.reduce(joinTwo, own);
}

function joinTwo(own: Plan, included: Plan): Plan {
  const requiredFields = [...(included.requiredFields ?? []), ...(own.requiredFields ?? [])];
  return {
    ...own,
    defaults: included.defaults
      ? mergeInto({ ...included.defaults }, own.defaults ?? {})
      : own.defaults,
    requiredFields: [...new Set(requiredFields)],
    context: own.context ? resolveContext(own.context, included.context) : included.context,
    rethrow: joinRethrows(included.rethrow, own.rethrow),
    logger: own.logger ?? included.logger,
    preserveReferences: own.preserveReferences || included.preserveReferences,
  };
}

/** All rules get one context, so it cannot hold two values for a key. */
function assertContextsAgree(own: Fields | undefined, included: readonly Plan[]): void {
  const values = new Map<string, unknown>();
  for (const [key, value] of included.flatMap(({ context = {} }) => Object.entries(context))) {
    if (value === undefined || own?.[key] !== undefined) continue;
    if (values.has(key) && !Object.is(values.get(key), value)) {
      throw definitionError(
        `two included converters differ in the context key ${key}: give it in this one's context`,
      );
    }
    values.set(key, value);
  }
}
