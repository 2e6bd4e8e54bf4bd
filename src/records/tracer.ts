import { isObject } from '../util/objects.js';
import { type Batch, joinOrigins, Origin, summariseRecords } from './origin.js';

/**
 * Follows records through a part that cannot be seen into: a reducer, or a function of the whole
 * stream. What comes out is traced back by identity, and where that fails, by number.
 */
export class Tracer {
  /** The records that went in, and that nothing has been traced to. */
  private untraced = 0;
  /** `null` for an object that several records in hand share, such as a row of a lookup table. */
  private readonly origins = new WeakMap<object, Origin | null>();
  private readonly entered = new WeakSet<Origin>();
  private readonly traced = new WeakSet<Origin>();
  private latest: Origin | undefined;
  /** How many records each item in hand stands for, oldest first, as runs of equal sizes. */
  private readonly sizes: { readonly size: number; count: number }[] = [];
  /** How many runs at the start of `sizes` are used up. */
  private spentRuns = 0;
  private entries = 0;
  private exits = 0;

  enter(item: unknown, origin: Origin): void {
    if (isObject(item)) this.remember(item, origin);
    this.latest = origin;
    this.entries++;
    const before = this.untraced;
    this.admit(origin);
    const size = this.untraced - before;
    const run = this.sizes.at(-1);
    if (run?.size === size) run.count++;
    else this.sizes.push({ size, count: 1 });
  }

  enterAll({ items, origins }: Batch): void {
    for (const [at, origin] of origins.entries()) {
      if (origin.fate !== 'rejected') this.enter(items[at], origin);
    }
  }

  hasEntered(item: object): boolean {
    return this.origins.has(item);
  }

  /** The origin of the one item that is in hand, if the part has given an item for each before it. */
  inHand(): Origin | undefined {
    return this.entries === this.exits + 1 ? this.latest : undefined;
  }

  /** The origin of an item that went in, or of a list or entry of such items. */
  trace(item: unknown): Origin | undefined {
    const found = this.search(item, 3);
    if (!found.length) return undefined;
    this.exit();
    for (const origin of found) this.claim(origin);
    return found.length === 1 ? found[0] : joinOrigins(found);
  }

  /** The origin of the next item of a lazy part. A new item takes that of the only one in hand. */
  traceNext(item: unknown): Origin {
    const traced = this.trace(item);
    if (traced) return traced;
    const origin = this.entries === this.exits ? this.latest : this.inHand();
    if (!origin || (!this.traced.has(origin) && this.untraced <= 0))
      return this.replaceOldest(item);
    this.exit();
    this.claim(origin);
    return origin;
  }

  /** The origins of a whole list. New items stand for one record each only if the counts agree. */
  traceAll(items: readonly unknown[]): Origin[] {
    const traced = items.map((item) => this.trace(item));
    const isSummary = items.length !== this.entries && traced.includes(undefined);
    const summary = isSummary ? this.summariseRest() : undefined;
    return traced.map((origin, at) => origin ?? summary ?? this.replaceOldest(items[at]));
  }

  /** The origin of what stands for all the records that nothing else was traced to. */
  summariseRest(): Origin {
    const origin = summariseRecords(Math.max(this.untraced, 0));
    this.untraced = 0;
    return origin;
  }

  /** The origin of a new item that takes the place of the oldest in hand. Its line is not known. */
  private replaceOldest(item: unknown): Origin {
    const size = Math.max(Math.min(this.exit(), this.untraced), 0);
    this.untraced -= size;
    return size === 1 ? new Origin(item) : summariseRecords(size);
  }

  /** Lets go of the oldest item in hand, and gives its size. */
  private exit(): number {
    const run = this.sizes[this.spentRuns];
    if (!run) return 0;
    this.exits++;
    if (--run.count === 0) this.spentRuns++;
    // To shift a long array for each item would take quadratic time.
    if (this.spentRuns * 2 >= this.sizes.length) {
      this.sizes.splice(0, this.spentRuns);
      this.spentRuns = 0;
    }
    return run.size;
  }

  private remember(item: object, origin: Origin): void {
    const earlier = this.origins.get(item);
    const isShared =
      earlier === null || (earlier && earlier !== origin && !this.traced.has(earlier));
    this.origins.set(item, isShared ? null : origin);
  }

  private admit(origin: Origin): void {
    if (origin.fate !== 'open' || this.entered.has(origin)) return;
    this.entered.add(origin);
    if (origin.members) for (const member of origin.members) this.admit(member);
    else this.untraced += origin.summarises ?? 1;
  }

  private claim(origin: Origin): void {
    if (this.traced.has(origin)) return;
    this.traced.add(origin);
    if (origin.members) for (const member of origin.members) this.claim(member);
    else this.untraced -= origin.summarises ?? 1;
  }

  private search(item: unknown, depth: number): Origin[] {
    const own = isObject(item) ? this.origins.get(item) : undefined;
    if (own) return [own];
    return depth && Array.isArray(item)
      ? item.flatMap((inner) => this.search(inner, depth - 1))
      : [];
  }
}
