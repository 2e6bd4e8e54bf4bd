import { lending, rethrowClock } from '../../core/behind-function.js';
import { rethrowIfWanted } from '../../core/rethrow.js';
import type { Run } from '../../core/run.js';
import type { OwnStep } from '../../core/shape.js';
import type { Control, Guard } from '../../engine/loop/stage.js';
import type { BadItems } from '../bad-items.js';
import { refusePromise } from '../refuse-promise.js';

export const ASYNC_ON_ERROR = 'the onError of map is async, and would not be awaited: use mapAsync';

/** `attempt` for the calls of a `map`, in two halves, so that the loop itself makes each call. */
export class SkipGuard implements Guard {
  /** It serves item after item, until one fails and leaves its mark in it. */
  private run: Run;
  private since = 0;

  constructor(
    private readonly badItems: BadItems,
    private readonly control: Control,
  ) {
    this.run = badItems.createRun();
  }

  /**
   * Gives the step in the form that lends each call's run to a converter behind a user's function.
   * That takes time, so it is done only if the run holds something for such a converter.
   */
  lendTo(step: OwnStep): OwnStep {
    if (!this.run.rethrow && !this.run.trail) return step;
    return (item, ctx, index, run) => lending(run, step)(item, ctx, index, run);
  }

  begin(): Run {
    this.since = rethrowClock.now;
    return this.run;
  }

  recover(thrown: unknown, item: unknown, ctx: unknown, index: number): void {
    rethrowIfWanted(thrown, this.run, this.since);
    if (!this.badItems.areSkipped) throw thrown;
    this.run = this.badItems.createRun();
    try {
      refusePromise(this.badItems.report(thrown, item, ctx, index), ASYNC_ON_ERROR);
    } catch (fatal) {
      this.control.hasGivenUp = true;
      throw fatal;
    }
  }
}
