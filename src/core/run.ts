import type { Fields } from '../util/objects.js';
import { RUN } from './marks.js';
import type { Rethrow } from './options.js';

/**
 * The state of one outermost call. Our own functions pass it to each other as a fourth argument, so
 * it survives an `await`, overlapping calls cannot mix, and it crosses the copies of the package. A
 * user's function never gets it, and a call that needs none of this has none.
 */
export interface Run {
  readonly brand: typeof RUN;
  /** There if the call came through `.safe`, which collects every issue. */
  readonly collection: Collection | undefined;
  /** A step that has found this many issues looks no further. */
  readonly maxIssues: number | undefined;
  /** The `rethrow` options of the converters above. */
  readonly rethrow: Rethrow | undefined;
  /**
   * Those of the converters beyond a user's function. Only a step that would skip an error heeds
   * them.
   */
  readonly lentRethrow: Rethrow | undefined;
  /** What has been rethrown anywhere in the call. Every step above passes it on. */
  readonly rethrown: unknown[];
  readonly trail: Trail | undefined;
  /** The nearest converter on the trail is async, so a step may answer with a promise. */
  readonly awaits: boolean;
  /** There under `preserveReferences`. */
  readonly graph: Graph | undefined;
}

export interface Collection {
  /** An issue has been collected, so no `post`, `add` or `into` may run. */
  readonly failed: boolean;
  markFailed(): void;
}

/** The collection of a `.safe` call. A task that overlaps with others has a kind of its own. */
export class CallCollection implements Collection {
  failed = false;

  markFailed(): void {
    this.failed = true;
  }
}

/** The ancestors of the value in hand, nearest first. Only recursive converters keep it. */
export interface Trail {
  readonly step: unknown;
  readonly value: unknown;
  readonly depth: number;
  readonly parent: Trail | undefined;
}

export interface Graph {
  /** For each plan, the target that was made from each source. */
  readonly targets: Map<object, Map<unknown, Fields>>;
  /** The targets that are still being filled, each with the defaults that wait for it. */
  readonly unfinished: Map<unknown, Fields[]>;
  /** For each `withContext` step, its latest context and the targets that were made in it. */
  readonly scopes: Map<unknown, { readonly ctx: unknown; readonly targets: Graph['targets'] }>;
}

/** Whatever reads a fourth argument asks here first: a framework may pass one of its own. */
export function asRun(given: unknown): Run | undefined {
  return (given as Run | undefined)?.brand === RUN ? (given as Run) : undefined;
}

/** Gives the option that accepts an error if either of the two does. */
export function joinRethrows(
  inner: Rethrow | undefined,
  outer: Rethrow | undefined,
): Rethrow | undefined {
  if (!inner || !outer || inner === outer) return inner ?? outer;
  return (error) => inner(error) || outer(error);
}

/** Gives the run in which `own` applies too. */
export function addRethrow(run: Run, own: Rethrow | undefined): Run {
  const rethrow = joinRethrows(own, run.rethrow);
  return rethrow === run.rethrow ? run : { ...run, rethrow };
}
