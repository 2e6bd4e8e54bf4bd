/** The records that an item was made from. It travels beside the item, through every step. */
export class Origin {
  /** The host sets it. No further step is given an item of a rejected record. */
  fate: 'open' | 'written' | 'rejected' = 'open';
  /** The origins that were joined to make this one, as by `chunk`. */
  members: readonly Origin[] | undefined = undefined;
  /** For a summary, such as a total: how many records it stands for. They are no longer at hand. */
  summarises: number | undefined = undefined;
  /** How many more objects may be written from it before there are more objects than records. */
  spare = 0;
  /** A `flatMap` has made several items of it, so it may fail after one of them has gone on. */
  isSplit = false;
  /** The chunk or total that has taken one of those items, and cannot give it back. */
  holder: { readonly isHolding: boolean } | undefined = undefined;

  constructor(
    readonly record?: unknown,
    readonly file?: string,
    readonly line?: number,
    readonly index?: number,
  ) {}
}

export function joinOrigins(members: readonly Origin[]): Origin {
  return Object.assign(new Origin(), { members });
}

export function summariseRecords(count: number): Origin {
  return Object.assign(new Origin(), { summarises: count });
}

/** The record at which an error of this item is reported. */
export function firstRecord(origin: Origin): Origin {
  return origin.members?.[0] ? firstRecord(origin.members[0]) : origin;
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
