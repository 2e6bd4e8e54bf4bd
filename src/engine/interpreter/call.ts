import { rethrowClock } from '../../core/behind-function.js';
import type { Failure } from '../../core/failure.js';
import type { Run } from '../../core/run.js';
import type { Fields } from '../../util/objects.js';
import type { Claim, Operation } from '../operation.js';
import type { Program } from '../program.js';

/** One call of a converter, as far as it has got. */
export interface Call {
  readonly program: Program;
  readonly from: Fields;
  readonly ctx: unknown;
  /** The third argument, which may ask for a failure to be returned. */
  readonly extra: unknown;
  readonly run: Run | undefined;
  /** The result of each field and test, by the index of its operation. */
  readonly values: unknown[];
  /** The plain object that `build` fills. */
  readonly draft: Fields;
  /** The draft, unless `into` has supplied another target. */
  to: Fields;
  /** What `readClock` gave when the call began, or when it last went on after a wait. */
  since: number | undefined;
  added: unknown[] | undefined;
  /** The issues that `.safe` has collected. */
  failure: Failure | undefined;
  /** The top-level keys of the target that were dropped because of an error. */
  dropped: Set<string> | undefined;
}

export function startCall(
  program: Program,
  from: Fields,
  ctx: unknown,
  extra: unknown,
  run: Run | undefined,
  draft: Fields,
  since: number | undefined,
): Call {
  return {
    program,
    from,
    ctx,
    extra,
    run,
    values: [],
    draft,
    to: draft,
    since,
    added: undefined,
    failure: undefined,
    dropped: undefined,
  };
}

/** Only a program that calls a user's function needs the time. */
export function readClock({ traits }: Program): number | undefined {
  return traits.callsFunction ? rethrowClock.now : undefined;
}

/** False for an operation in a branch that was not taken, or whose test failed. */
export function isOnBranchTaken({ values }: Call, { condition }: Operation | Claim): boolean {
  return !condition || values[condition.test] === condition.outcome;
}
