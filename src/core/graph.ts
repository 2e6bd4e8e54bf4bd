// Under `preserveReferences`, a cycle leads back to a target that is still being filled. To hold a
// reference to it is safe. To copy it, or to ask what it lacks, is not.

import { refusal } from './issues.js';
import type { Run } from './run.js';

/** Refuses an unfinished target, for a step that is about to copy its keys. */
export function assertFinished(value: unknown, run: Run | undefined, who: string): void {
  if (!run?.graph?.unfinished.has(value)) return;
  throw refusal(
    `found a cycle: ${who} cannot copy an object that is not filled yet`,
    'INVALID_SOURCE',
  );
}
