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
  failed: boolean;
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
}

/** Whatever reads a fourth argument asks here first: a framework may pass one of its own. */
export function asRun(given: unknown): Run | undefined {
  return (given as Run | undefined)?.brand === RUN ? (given as Run) : undefined;
}

/** Gives the run in which `own` applies too. */
export function addRethrow(run: Run, own: Rethrow | undefined): Run {
  const outer = run.rethrow;
  if (!own || own === outer) return run;
  return { ...run, rethrow: outer ? (error) => own(error) || outer(error) : own };
}
