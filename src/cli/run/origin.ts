/** The records that an item was made from. It travels beside the item, through every step. */
export class Origin {
  fate: 'open' | 'written' | 'rejected' = 'open';
  /** The origins that were joined to make this one, as by `chunk`. */
  members: readonly Origin[] | undefined = undefined;
  /** For a summary, such as a total: how many records it stands for. They are no longer at hand. */
  summarises: number | undefined = undefined;
  /** How many more objects may be written from it before there are more objects than records. */
  spare = 0;

  constructor(
    readonly record?: unknown,
    readonly file?: string,
    readonly line?: number,
    readonly index?: number,
  ) {}
}

export function joined(members: readonly Origin[]): Origin {
  const origin = new Origin();
  origin.members = members;
  return origin;
}

export function summary(records: number): Origin {
  const origin = new Origin();
  origin.summarises = records;
  return origin;
}

/** Items on their way to the output, each with its origin. */
export interface Load {
  readonly items: unknown[];
  readonly origins: Origin[];
}

export type Loads = AsyncIterable<Load> | Iterable<Load>;
