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
  /** The result of each field and test, by the index of its operation. That of `build` may hold the target to fill. */
  readonly values: unknown[];
  to: Fields | undefined;
  readonly added: unknown[];
  /** The faults that `.safe` has collected. */
  issues?: Issue[];
  /** The top-level keys that a fault has cost. */
  dropped?: Set<string>;
}

export function callOf(
  program: Program,
  from: Fields,
  ctx: unknown,
  run: Run | undefined,
  values: unknown[],
  to?: Fields,
  added: unknown[] = [],
): Call {
  return { program, from, ctx, run, values, to, added };
}
