import { DAY } from '../codecs/instant.js';
import { refusal } from '../core/issues.js';
import type { Ambiguous } from './options.js';
import { UTC, type Zone } from './zone.js';

/**
 * The instant at which a zone's clocks show a wall time. `skipped` and `repeated` choose at a clock
 * change.
 */
export function toInstant(
  zone: Zone,
  wall: number,
  skipped: Ambiguous | undefined,
  repeated = skipped,
): number {
  if (zone === UTC) return wall;
  // The offsets of the day before and the day after give the only two candidates.
  const byOldOffset = wall - zone(wall - DAY);
  const byNewOffset = wall - zone(wall + DAY);
  if (byOldOffset === byNewOffset) return byOldOffset;
  const oldFits = byOldOffset + zone(byOldOffset) === wall;
  const newFits = byNewOffset + zone(byNewOffset) === wall;
  if (oldFits !== newFits) return oldFits ? byOldOffset : byNewOffset;
  const choice = oldFits ? repeated : skipped;
  if (!choice) {
    const reason = oldFits ? 'exists twice' : 'does not exist';
    const advice = "set ambiguous to 'earlier' or 'later'";
    throw refusal(`falls on a wall-clock time that ${reason} in the zone; ${advice}`);
  }
  return choice === 'earlier'
    ? Math.min(byOldOffset, byNewOffset)
    : Math.max(byOldOffset, byNewOffset);
}

/**
 * The first instant at which the clocks show a wall time or, if they skip it, the instant at which
 * they do so.
 */
export function firstInstant(zone: Zone, wall: number): number {
  let before = toInstant(zone, wall, 'earlier');
  if (before + zone(before) === wall) return before;
  let after = toInstant(zone, wall, 'later');
  while (after - before > 1) {
    const middle = before + Math.floor((after - before) / 2);
    if (middle + zone(middle) < wall) before = middle;
    else after = middle;
  }
  return after;
}

/**
 * The instant that a day with no time stands for: its first, even where midnight is skipped or
 * repeated.
 */
export function dayToInstant(
  zone: Zone,
  midnight: number,
  ambiguous: Ambiguous | undefined,
): number {
  if (zone === UTC) return midnight;
  const first = firstInstant(zone, midnight);
  const dayExists = first + zone(first) < midnight + DAY;
  return dayExists ? first : toInstant(zone, midnight, ambiguous);
}
