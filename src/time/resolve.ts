import { DAY } from '../codecs/instant.js';
import { refusal } from '../core/issues.js';
import type { Ambiguous } from './options.js';
import { UTC, type Zone } from './zone.js';

const CHOOSE = "; set ambiguous to 'earlier' or 'later'";

/** The instant at which a zone's clocks show a wall time. `skipped` and `repeated` choose at a clock change. */
export function resolve(
  zone: Zone,
  wall: number,
  skipped: Ambiguous | undefined,
  repeated = skipped,
): number {
  if (zone === UTC) return wall;
  const byOld = wall - zone(wall - DAY);
  const byNew = wall - zone(wall + DAY);
  if (byOld === byNew) return byOld;
  const oldFits = byOld + zone(byOld) === wall;
  const newFits = byNew + zone(byNew) === wall;
  if (oldFits !== newFits) return oldFits ? byOld : byNew;
  const choice = oldFits ? repeated : skipped;
  if (!choice) {
    throw refusal(
      `falls on a wall-clock time that ${oldFits ? 'exists twice' : 'does not exist'} in the zone${CHOOSE}`,
    );
  }
  return choice === 'earlier' ? Math.min(byOld, byNew) : Math.max(byOld, byNew);
}

/** The first instant at which the clocks show a wall time or, if they skip it, the instant at which they do so. */
export function firstInstant(zone: Zone, wall: number): number {
  let before = resolve(zone, wall, 'earlier');
  if (before + zone(before) === wall) return before;
  let after = resolve(zone, wall, 'later');
  while (after - before > 1) {
    const middle = before + Math.floor((after - before) / 2);
    if (middle + zone(middle) < wall) before = middle;
    else after = middle;
  }
  return after;
}

/** The instant that a day with no time stands for: its first, even where midnight is skipped or repeated. */
export function resolveDay(zone: Zone, midnight: number, ambiguous: Ambiguous | undefined): number {
  if (zone === UTC) return midnight;
  const first = firstInstant(zone, midnight);
  return first + zone(first) < midnight + DAY ? first : resolve(zone, midnight, ambiguous);
}
