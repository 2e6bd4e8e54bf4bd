import type { Issue } from '../../core/error.js';
import type { Run } from '../../core/shape.js';
import type { Fields } from '../../util/objects.js';
import type { Claim, Operation } from '../operation.js';
import type { Program } from '../program.js';

/** One call of a converter, as far as it has got. */
export interface Call {
  readonly program: Program;
  readonly from: Fields;
  readonly ctx: unknown;
  readonly run: Run | undefined;
  /** The result of each field and test, by the index of its operation. */
  readonly values: unknown[];
  /** The plain object that `build` fills. */
  readonly draft: Fields;
  /** The draft, unless `into` has supplied another target. */
  to: Fields;
  /** The time on the `rethrowClock` when the call began. */
  readonly since: number;
  added: unknown[] | undefined;
  /** The issues that `.safe` has collected. */
  issues: Issue[] | undefined;
  /** The top-level keys of the target that were dropped because of an error. */
  dropped: Set<string> | undefined;
}

export function startCall(
  program: Program,
  from: Fields,
  ctx: unknown,
  run: Run | undefined,
  draft: Fields,
  since: number,
): Call {
  return {
    program,
    from,
    ctx,
    run,
    values: [],
    draft,
    to: draft,
    since,
    added: undefined,
    issues: undefined,
    dropped: undefined,
  };
}

/** False for an operation in a branch that was not taken, or whose test failed. */
export function isOnBranchTaken({ values }: Call, { condition }: Operation | Claim): boolean {
  return !condition || values[condition.test] === condition.outcome;
}
