interface Link {
  readonly key: unknown;
  older: Link | undefined;
  newer: Link | undefined;
}

/**
 * A set that holds only the keys which were seen last. A `Set` keeps an order too, but V8 finds its
 * first key ever more slowly as keys are deleted.
 */
export class RecentKeys {
  private readonly links = new Map<unknown, Link>();
  private oldest: Link | undefined;
  private newest: Link | undefined;

  constructor(private readonly capacity: number) {}

  /** Makes a key the newest, and tells whether it is new to the set. */
  see(key: unknown): boolean {
    const known = this.links.get(key);
    if (known) {
      this.unlink(known);
      this.append(known);
      return false;
    }
    if (this.oldest && this.links.size >= this.capacity) {
      this.links.delete(this.oldest.key);
      this.unlink(this.oldest);
    }
    const link: Link = { key, older: undefined, newer: undefined };
    this.links.set(key, link);
    this.append(link);
    return true;
  }

  private append(link: Link): void {
    link.older = this.newest;
    link.newer = undefined;
    if (this.newest) this.newest.newer = link;
    else this.oldest = link;
    this.newest = link;
  }

  private unlink({ older, newer }: Link): void {
    if (older) older.newer = newer;
    else this.oldest = newer;
    if (newer) newer.older = older;
    else this.newest = older;
  }
}
