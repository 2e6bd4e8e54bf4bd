import type { Log } from '../log.js';
import type { Counts } from './counts.js';

/** Under `--on-error skip` such a run succeeds, though its mapping or options are likely wrong. */
export function warnIfAllRejected(log: Log, counts: Counts, file?: string): void {
  const { written, rejected, filtered } = counts;
  if (written > 0 || rejected === 0) return;
  const prefix = file === undefined ? '' : `${file}: `;
  const records = filtered > 0 ? 'every record that was not filtered out' : 'every record';
  log.warn(
    `${prefix}${records} was rejected, so the output has none: ` +
      'check the mapping and the options, or give --on-error stop to fail instead',
    { code: 'all-rejected', file, count: rejected },
  );
}
