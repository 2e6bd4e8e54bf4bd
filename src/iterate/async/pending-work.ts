import { isThenable } from '../../util/objects.js';

/** Counts the promises that have not settled. */
export class PendingWork {
  private count = 0;
  private readonly waiters: (() => void)[] = [];

  /** Gives the result back, and counts it until it settles if it is a promise. */
  add<Result>(result: Result): Result | Promise<Awaited<Result>> {
    if (!isThenable(result)) return result;
    // A thenable, such as a query builder, may do its work again at each `then`.
    const pending = Promise.resolve(result);
    this.count++;
    pending.then(this.remove, this.remove);
    return pending;
  }

  async whenOver(): Promise<void> {
    while (this.count > 0) await new Promise<void>((resolve) => this.waiters.push(resolve));
  }

  private readonly remove = (): void => {
    if (--this.count > 0) return;
    for (const wake of this.waiters.splice(0)) wake();
  };
}
