import type { Drops } from '../../core/drops.js';
import type { Unread } from '../../formats/format.js';
import type { Counts } from './counts.js';

/** All that is known of what became of the inputs of one conversion. */
export interface Account {
  readonly counts: Counts;
  readonly isReadToEnd: boolean;
  /** What the readers passed over, if the conversion was asked to find that. */
  readonly unread: ReadonlySet<Unread>;
  /** The message of each warning about an input or the output. */
  readonly warnings: readonly string[];
  readonly drops: Drops;
  /** For each rejected item, it is known which records it held. */
  readonly areRejectsKnown: boolean;
}
