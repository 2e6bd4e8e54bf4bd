import { getShape, type OwnStep } from '../../core/shape.js';
import { annotate } from '../../inspect/annotate.js';
import { formatDataPath } from '../../inspect/data-path.js';
import { listPaths } from '../../inspect/list-paths.js';
import { createTracker } from '../../inspect/tracker.js';
import { unreadPaths } from '../../inspect/unread-paths.js';

/**
 * Runs a converter on copies of some records, and lists the paths that they hold and that it read
 * in none of them.
 */
export async function listUnreadFields(
  step: OwnStep,
  convert: OwnStep,
  records: unknown[],
  ctx: unknown,
): Promise<string[]> {
  const tracker = createTracker();
  tracker.usageOf(records).read.add('0');
  let seenWhole = false;
  for (const record of records) {
    try {
      tracker.keep(await convert(tracker.standIn(record), ctx));
      seenWhole = true;
      annotate(step, record, tracker);
    } catch {
      // The run proper reports the error. What was read before it still counts.
    }
  }
  // A plain function stops at its first error, so one that never got through has shown nothing.
  if (!seenWhole && !getShape(step)) return [];
  const named = getShape(step)
    ? listPaths(step).sources.map((place) => `${formatDataPath(place)}.`)
    : [];
  const isNamed = (path: string): boolean =>
    named.some((name) => name.startsWith(`${path}.`) || (!seenWhole && path.startsWith(name)));
  return unreadPaths(records, tracker)
    .map((path) => path.slice('*.'.length))
    .filter((path) => !isNamed(path));
}
