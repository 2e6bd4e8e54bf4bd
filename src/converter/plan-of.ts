import { clone } from '../core/clone.js';
import { assertFunction, formatKeys, misuse } from '../core/issues.js';
import { keysOf } from '../core/path.js';
import { allRules, type FieldRule, type Plan, type PlanOptions, type PlanRule } from '../core/plan.js';
import { isAsync } from '../core/shape.js';

/** Checks the options and takes its own copy of them, so that later changes to the caller's objects do nothing. */
export function planOf(rules: readonly PlanRule[], options: PlanOptions = {}, async = false): Plan {
  const { errorHandling = 'throw', mergeStrategy, defaults, requiredFields } = options;
  if (!['throw', 'warn', 'ignore'].includes(errorHandling)) throw misuse('errorHandling must be throw, warn or ignore');
  if (mergeStrategy) assertFunction(mergeStrategy, 'mergeStrategy');
  const awaited = async ? undefined : allRules(rules).find((rule) => isAsync((rule as FieldRule).fn));
  if (awaited) {
    const what = awaited.kind === 'field' ? formatKeys(keysOf(awaited.to)) : awaited.kind;
    throw misuse(`the rule for ${what} is async: use createAsyncConverter`);
  }
  return {
    ...options,
    rules,
    async,
    errorHandling,
    defaults: defaults && clone({ ...defaults }),
    requiredFields: requiredFields && [...requiredFields],
  };
}
