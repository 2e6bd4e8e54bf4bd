import { isObject } from '../../core/objects.js';
import { joined, Origin, summary } from './origin.js';

/**
 * The records that have gone into a part whose inner workings cannot be followed: a reducer, or a function of the
 * whole stream. What comes out is traced back by identity, and where that fails, by number.
 */
export class Pool {
  /** The records that went in, and that nothing has been traced to. */
  private untraced = 0;
  private readonly origins = new WeakMap<object, Origin>();
  private readonly entered = new WeakSet<Origin>();
  private readonly traced = new WeakSet<Origin>();
  private latest: Origin | undefined;
  /** How many records each item in hand stands for, oldest first, as runs of equal sizes. */
  private readonly sizes: { readonly size: number; count: number }[] = [];
  private entries = 0;
  private exits = 0;

  enter(item: unknown, origin: Origin): void {
    if (isObject(item)) this.origins.set(item, origin);
    this.latest = origin;
    this.entries++;
    const before = this.untraced;
    this.admit(origin);
    const size = this.untraced - before;
    const run = this.sizes.at(-1);
    if (run?.size === size) run.count++;
    else this.sizes.push({ size, count: 1 });
  }

  /** The origin of the one item that is in hand, if the part has given an item for each before it. */
  inHand(): Origin | undefined {
    return this.entries === this.exits + 1 ? this.latest : undefined;
  }

  /** Whether a list has an item for each that went in. */
  matches(list: unknown): boolean {
    return Array.isArray(list) && list.length === this.entries;
  }

  /** The origin of an item that went in, or of a list or entry of such items. */
  trace(item: unknown): Origin | undefined {
    const found = this.search(item, 3);
    if (!found.length) return undefined;
    this.exit();
    for (const origin of found) this.claim(origin);
    return found.length === 1 ? found[0] : joined(found);
  }

  /** The origin of a new item that a part gave in place of one. Its place is known only if no other was in hand. */
  replacing(item: unknown, lazily: boolean): Origin {
    const origin = lazily ? (this.entries === this.exits ? this.latest : this.inHand()) : undefined;
    const size = Math.max(Math.min(this.exit(), this.untraced), 0);
    if (origin && (this.traced.has(origin) || this.untraced > 0)) {
      this.claim(origin);
      return origin;
    }
    this.untraced -= size;
    return size === 1 ? new Origin(item) : summary(size);
  }

  /** The origin of what stands for all the records that nothing else was traced to. */
  rest(): Origin {
    const origin = summary(Math.max(this.untraced, 0));
    this.untraced = 0;
    return origin;
  }

  /** Lets go of the oldest item in hand, and gives its size. */
  private exit(): number {
    const [run] = this.sizes;
    if (!run) return 0;
    this.exits++;
    if (--run.count === 0) this.sizes.shift();
    return run.size;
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
    return depth && Array.isArray(item) ? item.flatMap((inner) => this.search(inner, depth - 1)) : [];
  }
}
