import type { Issue } from '../core/error.js';
import type { Fields } from '../core/objects.js';
import type { Run } from '../core/shape.js';
import type { Program } from './program.js';

/** One call of a converter, as far as it has got. */
export interface Call {
  readonly program: Program;
  readonly from: Fields;
  readonly ctx: unknown;
  readonly run: Run | undefined;
  /** The result of each field and test, by the index of its operation. */
  readonly values: unknown[];
  to: Fields | undefined;
  readonly added: unknown[] | undefined;
  /** The faults that `.safe` has collected. */
  issues: Issue[] | undefined;
  /** The top-level keys that a fault has cost. */
  dropped: Set<string> | undefined;
}

export function callOf(
  program: Program,
  from: Fields,
  ctx: unknown,
  run: Run | undefined,
  values: unknown[],
  to?: Fields,
  added: unknown[] | undefined = program.adds ? [] : undefined,
): Call {
  return { program, from, ctx, run, values, to, added, issues: undefined, dropped: undefined };
}
