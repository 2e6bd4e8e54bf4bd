import * as luxon from 'luxon';
import { DAY } from '../codecs/instant.js';
import { assertType, definitionError } from '../core/issues.js';
import { toOffset } from './offset.js';
import { assertInRange, MINUTE } from './wall-time.js';

/** Gives the offset at an instant, in milliseconds east of UTC. */
export type Zone = (time: number) => number;

export const UTC: Zone = () => 0;

const FIXED_OFFSET = /^([+-])([01]\d|2[0-3]):([0-5]\d)$/;
/**
 * Engines also take three-letter names that IANA does not have, and guess: `BST` is Bangladesh to
 * them.
 */
const ABBREVIATION = /^(?!UTC|UCT|GMT|[CEMW]ET|[EHM]ST|PRC|RO[CK])[A-Z]{3}$/i;
const MAX_CACHED_DAYS = 20_000;
const OLD_LUXON = 'the installed luxon is too old for this: run npm install luxon@3';

/**
 * Luxon tells its version since 1.26. Some earlier ones work too, but others lack
 * `IANAZone.create`, or are a day out in the hour after midnight.
 */
function isLuxonUsable(): boolean {
  if (luxon.VERSION !== undefined) return true;
  const midnight = Date.parse('1970-01-01T00:00-05:00');
  return luxon.IANAZone?.create?.('America/New_York').offset(midnight) === -300;
}

/** Only `IANAZone` is used, because none of Luxon's global settings reaches its offsets. */
function createIanaZone(name: string): Zone {
  if (!isLuxonUsable()) throw definitionError(OLD_LUXON);
  if (ABBREVIATION.test(name) || !luxon.IANAZone.isValidZone(name)) {
    const expected = "an IANA name, an offset such as '+05:30', or 'local'";
    throw definitionError(`the zone ${JSON.stringify(name)} is not ${expected}`);
  }
  const rules = luxon.IANAZone.create(name);
  const lookUp = (time: number): number => {
    const offset = Math.round(rules.offset(time) * MINUTE);
    // Before the year 1, an early Luxon 2 or any Luxon 1 is wrong by whole years.
    if (Math.abs(offset) > DAY) throw definitionError(OLD_LUXON);
    assertInRange(time + offset);
    return offset;
  };
  // A look-up takes microseconds. No zone changes its clocks twice in a day, so a day's two ends
  // speak for all of it.
  const cache = new Map<number, number>();
  const offsetAtMidnight = (day: number): number => {
    let offset = cache.get(day);
    if (offset === undefined) {
      if (cache.size >= MAX_CACHED_DAYS) cache.clear();
      offset = lookUp(day * DAY);
      cache.set(day, offset);
    }
    return offset;
  };
  return (time) => {
    const day = Math.floor(time / DAY);
    const offset = offsetAtMidnight(day);
    return offset === offsetAtMidnight(day + 1) ? offset : lookUp(time);
  };
}

export function createZone(name = 'UTC'): Zone {
  assertType(name, 'string', 'the zone');
  if (name === 'local') {
    const { timeZone = 'Etc/Unknown' } = new Intl.DateTimeFormat().resolvedOptions();
    return createZone(timeZone);
  }
  if (name.toUpperCase() === 'UTC') return UTC;
  const [, sign, hours, minutes] = FIXED_OFFSET.exec(name) ?? [];
  if (!sign) return createIanaZone(name);
  const offset = toOffset(sign, Number(hours), Number(minutes));
  return () => offset;
}
