import type { Drops } from '../../core/drops.js';
import type { PassedOver } from '../../formats/format.js';
import type { FormatWarning } from '../../formats/warning.js';
import type { Counts } from './counts.js';

export type LoggedWarning = Pick<FormatWarning, 'code' | 'message' | 'file'>;

/** All that is known of what became of the inputs of one conversion. */
export interface Account {
  readonly counts: Counts;
  readonly isReadToEnd: boolean;
  /** What the readers passed over, if the conversion was asked to find that. */
  readonly passedOver: ReadonlySet<PassedOver>;
  readonly warnings: readonly LoggedWarning[];
  readonly drops: Drops;
  /** For each rejected item, it is known which records it held. */
  readonly areRejectsKnown: boolean;
  /** No rejected record has a value that the rejects file holds only as text, such as a bigint. */
  readonly areRejectsExact: boolean;
}
