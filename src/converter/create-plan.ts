import { assertType, definitionError } from '../core/issues.js';
import { assertCount } from '../core/item-error.js';
import { mergeInto } from '../core/merge.js';
import { type PlanOptions, pickOptions } from '../core/options.js';
import type { Plan, PlanRule, Timing } from '../core/plan.js';
import { clone } from '../util/clone.js';

/** Checks the options, and copies the defaults so that a later change to them does nothing. */
export function createPlan(
  rules: readonly PlanRule[],
  options: PlanOptions = {},
  { async, scheduler }: Timing = { async: false },
): Plan {
  const { errorHandling = 'throw', defaults, into, rethrow, concurrency } = options;
  if (!/^(throw|warn|ignore)$/.test(errorHandling)) {
    throw definitionError('errorHandling must be throw, warn or ignore');
  }
  if (into !== undefined) assertType(into, 'function', 'the into option');
  if (rethrow !== undefined) assertType(rethrow, 'function', 'the rethrow option');
  if (concurrency !== undefined) {
    if (!async) {
      throw definitionError('concurrency needs an async converter: use createAsyncConverter');
    }
    assertCount(concurrency, 'concurrency', 1);
  }
  const ownDefaults = defaults && clone(mergeInto({}, defaults));
  return Object.assign(pickOptions(options), {
    rules,
    async,
    scheduler,
    errorHandling,
    defaults: ownDefaults,
  });
}
