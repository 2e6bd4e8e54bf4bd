import { clone } from '../core/clone.js';
import { misuse } from '../core/issues.js';
import { mergeInto } from '../core/merge.js';
import { type PlanOptions, pickOptions } from '../core/options.js';
import type { Plan, PlanRule } from '../core/plan.js';

/** Checks the options and takes its own copy of the defined defaults, so that a later change to the caller's does nothing. */
export function planOf(rules: readonly PlanRule[], options: PlanOptions = {}, async = false): Plan {
  const { errorHandling = 'throw', defaults } = options;
  if (!/^(throw|warn|ignore)$/.test(errorHandling)) throw misuse('errorHandling must be throw, warn or ignore');
  const ownDefaults = defaults && clone(mergeInto({}, defaults));
  return Object.assign(pickOptions(options), { rules, async, errorHandling, defaults: ownDefaults });
}
