import type { Invocation } from '../command.js';
import { formatSeconds } from '../log.js';
import { type Counts, countsText, noCounts } from '../run/counts.js';

export interface Tally {
  readonly files: { converted: number; unchanged: number; failed: number };
  /** The records of the files that were converted. */
  readonly records: Counts;
  /** Whether a file failed because of an option. */
  isWrongCall: boolean;
  report(): void;
}

export function createTally({ log, settings }: Invocation): Tally {
  const start = performance.now();
  const files = { converted: 0, unchanged: 0, failed: 0 };
  const records = noCounts();
  return {
    files,
    records,
    isWrongCall: false,
    report() {
      const ms = Math.round(performance.now() - start);
      const prefix = settings.dryRun ? 'dry run: ' : '';
      const { converted, unchanged, failed } = files;
      const parts = [
        `files: ${converted} converted, ${unchanged} unchanged, ${failed} failed`,
        `records: ${countsText(records)}`,
        formatSeconds(ms),
      ];
      log.info(prefix + parts.join('; '), { files, ...records, ms });
    },
  };
}
