/** The records that an item was made from. It travels beside the item, through every step. */
export class Origin {
  /**
   * The host sets it. No further step is given an item of a rejected record. A skipped record may
   * have other items, so it can still be written or rejected.
   */
  fate: 'open' | 'skipped' | 'written' | 'rejected' = 'open';
  /** The item came out of a part that cannot be seen into, so it may hold other records too. */
  isGuessed = false;
  /** It was rejected with all its chunk or list, so the error may be about another record. */
  failedWithOthers = false;
  /** The origins that were joined to make this one, as by `chunk`. */
  members: readonly Origin[] | undefined = undefined;
  /** For a summary, such as a total: how many records it stands for. They are no longer at hand. */
  summarises: number | undefined = undefined;
  /** How many more objects may be written from it before there are more objects than records. */
  spare = 0;
  /** A `flatMap` has made several items of it, so it may fail after one of them has gone on. */
  isSplit = false;
  /** The origins of the chunks and lists that hold its items, and the reducers and functions. */
  holders: Set<object> | undefined = undefined;

  constructor(
    readonly record?: unknown,
    readonly file?: string,
    readonly line?: number,
    readonly index?: number,
  ) {}
}

export function isSettled({ fate }: Origin): boolean {
  return fate === 'written' || fate === 'rejected';
}

export function joinOrigins(members: readonly Origin[]): Origin {
  const joined = Object.assign(new Origin(), { members });
  for (const member of members) hold(member, joined);
  return joined;
}

export function summariseRecords(count: number): Origin {
  return Object.assign(new Origin(), { summarises: count });
}

export function hold(origin: Origin, holder: object): void {
  origin.holders ??= new Set();
  origin.holders.add(holder);
}

/**
 * A record is written or rejected as a whole. Whatever takes in one of its items holds it, until it
 * gives the item back or is rejected itself. If a rejected record is still held, part of it would
 * reach the output, so the run must stop.
 */
export function isHeldElsewhere({ holders, members = [] }: Origin): boolean {
  const isGone = (holder: object): boolean =>
    holder instanceof Origin && holder.fate === 'rejected';
  return ![...(holders ?? [])].every(isGone) || members.some(isHeldElsewhere);
}

/** The record at which an error of this item is reported. */
export function firstRecord(origin: Origin): Origin {
  return origin.members?.[0] ? firstRecord(origin.members[0]) : origin;
}

export interface Entry {
  readonly item: unknown;
  readonly origin: Origin;
}

/** Items on their way to the output, each with its origin. */
export interface Batch {
  readonly items: unknown[];
  readonly origins: Origin[];
  /**
   * `results`: each item is what one record became. `document`: the item, if there is one, is the
   * whole output, such as a total. Otherwise the items are those of a stream.
   */
  readonly form?: 'results' | 'document' | undefined;
  /** Hears how many of its last items no step asked for, as after `take`. */
  readonly onUnread?: (count: number) => void;
}

/** An array of batches says that all the records are at hand. */
export type Batches = AsyncIterable<Batch> | readonly Batch[];

const BATCH_SIZE = 1000;

export function toBatches(entries: readonly Entry[]): Batch[] {
  const batches: Batch[] = [];
  for (let at = 0; at < entries.length; at += BATCH_SIZE) {
    const part = entries.slice(at, at + BATCH_SIZE);
    batches.push({
      items: part.map(({ item }) => item),
      origins: part.map(({ origin }) => origin),
    });
  }
  return batches;
}

/** Makes a chunk, less the items whose record has been rejected while they waited for it. */
export function joinEntries(entries: readonly Entry[]): Entry | undefined {
  const kept = entries.filter(({ origin }) => origin.fate !== 'rejected');
  if (kept.length === 0) return undefined;
  return {
    item: kept.map(({ item }) => item),
    origin: joinOrigins(kept.map(({ origin }) => origin)),
  };
}
