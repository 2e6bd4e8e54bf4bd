import { IANAZone } from 'luxon';
import { DAY } from '../codecs/instant.js';
import { assertType, definitionError } from '../core/issues.js';
import { offsetOf } from './offset.js';
import { assertInRange, MINUTE } from './wall.js';

/** Gives the offset at an instant, in milliseconds east of UTC. */
export type Zone = (time: number) => number;

export const UTC: Zone = () => 0;

const FIXED = /^([+-])([01]\d|2[0-3]):([0-5]\d)$/;
/** Engines also take three-letter names that IANA does not have, and guess: `BST` is Bangladesh to them. */
const ABBREVIATION = /^(?!UTC|UCT|GMT|[CEMW]ET|[EHM]ST|PRC|RO[CK])[A-Z]{3}$/i;
const REMEMBERED_DAYS = 20_000;

/** Only `IANAZone` is used, because none of Luxon's global settings reaches its offsets. */
function namedZone(name: string): Zone {
  if (ABBREVIATION.test(name) || !IANAZone.isValidZone(name)) {
    throw definitionError(
      `the zone ${JSON.stringify(name)} is not an IANA name, an offset such as '+05:30', or 'local'`,
    );
  }
  const rules = IANAZone.create(name);
  const lookUp = (time: number): number => {
    const offset = Math.round(rules.offset(time) * MINUTE);
    assertInRange(time + offset);
    return offset;
  };
  // A look-up takes microseconds. No zone changes its clocks twice in a day, so a day's two ends speak for all of it.
  const atMidnight = new Map<number, number>();
  const startOfDay = (day: number): number => {
    let offset = atMidnight.get(day);
    if (offset === undefined) {
      if (atMidnight.size >= REMEMBERED_DAYS) atMidnight.clear();
      offset = lookUp(day * DAY);
      atMidnight.set(day, offset);
    }
    return offset;
  };
  return (time) => {
    const day = Math.floor(time / DAY);
    const offset = startOfDay(day);
    return offset === startOfDay(day + 1) ? offset : lookUp(time);
  };
}

export function zoneOf(name = 'UTC'): Zone {
  assertType(name, 'string', 'the zone');
  if (name === 'local')
    return zoneOf(new Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'Etc/Unknown');
  if (name.toUpperCase() === 'UTC') return UTC;
  const [, sign, hours, minutes] = FIXED.exec(name) ?? [];
  if (!sign) return namedZone(name);
  const offset = offsetOf(sign, Number(hours), Number(minutes));
  return () => offset;
}
