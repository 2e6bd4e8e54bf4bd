import { refusal } from '../core/issues.js';
import { isObject } from '../util/objects.js';
import {
  type Batch,
  type Entry,
  hold,
  isSettled,
  joinOrigins,
  Origin,
  summariseRecords,
} from './origin.js';

/** `groupBy` gives entries, which hold lists, which hold the items. */
const SEARCH_DEPTH = 3;

/**
 * Follows records through a part that cannot be seen into: a reducer, or a function of the whole
 * stream. An item that comes out is known by its identity, or else takes a share of the count. Both
 * are guesses, as the part may have put one record into another, and each origin says so.
 */
export class Tracer {
  /** The records that went in, and that nothing has been traced to. */
  private untraced = 0;
  /** `null` for an object that several records in hand share, such as a row of a lookup table. */
  private readonly origins = new WeakMap<object, Origin | null>();
  private readonly entered = new WeakSet<Origin>();
  private readonly traced = new WeakSet<Origin>();
  private latest: Origin | undefined;
  /** The items that went in, less those that came out. */
  private itemsInHand = 0;
  /** The part has read ahead, so a new item may come of any earlier one. */
  private isOutOfStep = false;

  /** `feedsTotal` says that what comes out of the part may go on into a total. */
  constructor(private readonly feedsTotal: boolean) {}

  enter(item: unknown, origin: Origin): void {
    if (isObject(item)) this.remember(item, origin);
    hold(origin, this);
    this.latest = origin;
    this.itemsInHand++;
    this.admit(origin);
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
    return this.itemsInHand === 1 && !this.isOutOfStep ? this.latest : undefined;
  }

  /** The origin of an item that went in, or of a list or entry of such items. */
  trace(item: unknown): Origin | undefined {
    const found = this.search(item, SEARCH_DEPTH);
    if (found.length === 0) return undefined;
    const rejected = found.filter(({ fate }) => fate === 'rejected');
    if (rejected.length > 0 && rejected.length < found.length) {
      throw refusal('a list holds part of a rejected record', 'OBJECT_CONVERSION');
    }
    if (rejected.length > 0) return this.giveBack(rejected[0] as Origin);
    return this.giveBack(found.length === 1 ? (found[0] as Origin) : joinOrigins(found));
  }

  /** The origin of the next item of a lazy part. A new item takes that of the only one in hand. */
  traceNext(item: unknown): Origin {
    const traced = this.trace(item);
    if (traced) return traced;
    const { latest } = this;
    this.isOutOfStep ||= this.itemsInHand > 1;
    if (!latest || this.isOutOfStep) return this.takeShare(item);
    return this.giveBack(latest);
  }

  /** The items of a whole list. New items stand for one record each only if the counts agree. */
  traceAll(items: readonly unknown[]): Entry[] {
    const countsAgree = items.length === this.itemsInHand;
    const traced = items.map((item) => this.trace(item));
    const summary = !countsAgree && traced.includes(undefined) ? this.summariseRest() : undefined;
    return items.map((item, at) => ({
      item,
      origin: traced[at] ?? summary ?? this.takeShare(item),
    }));
  }

  /** The origin of what stands for all the records that nothing else was traced to. */
  summariseRest(): Origin {
    const origin = summariseRecords(Math.max(this.untraced, 0));
    this.untraced = 0;
    return origin;
  }

  /** The origin of a new item whose records are not known. It has no line. */
  private takeShare(item: unknown): Origin {
    const share = Math.ceil(Math.max(this.untraced, 0) / Math.max(this.itemsInHand, 1));
    this.untraced -= share;
    this.itemsInHand = Math.max(this.itemsInHand - 1, 0);
    if (share !== 1) return summariseRecords(share);
    const origin = Object.assign(new Origin(item), { isGuessed: true });
    // If it fails, nothing can find the other items of its record and keep them out of the total.
    if (this.feedsTotal) hold(origin, this);
    return origin;
  }

  private giveBack(origin: Origin): Origin {
    this.itemsInHand = Math.max(this.itemsInHand - 1, 0);
    this.claim(origin);
    return origin;
  }

  private remember(item: object, origin: Origin): void {
    const earlier = this.origins.get(item);
    const isShared =
      earlier === null || (earlier && earlier !== origin && !this.traced.has(earlier));
    this.origins.set(item, isShared ? null : origin);
  }

  private admit(origin: Origin): void {
    if (isSettled(origin) || this.entered.has(origin)) return;
    this.entered.add(origin);
    if (origin.members) for (const member of origin.members) this.admit(member);
    else this.untraced += origin.summarises ?? 1;
  }

  private claim(origin: Origin): void {
    origin.holders?.delete(this);
    if (this.traced.has(origin)) return;
    this.traced.add(origin);
    origin.isGuessed = true;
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
