import lookUpZone from '@photostructure/tz-lookup';
import { refusal, wrongKind } from '../core/issues.js';
import { isObject } from '../util/objects.js';

function checkDegrees(value: number, limit: number, key: string): number {
  if (typeof value === 'number' && Math.abs(value) <= limit) return value;
  throw refusal(`expected a number from -${limit} to ${limit}`, 'FIELD_CONVERSION', [key]);
}

/**
 * Gives the IANA zone of a place. The map is compressed, so near a border it may give the
 * neighbouring zone.
 *
 * @example
 * ```ts
 * import { zoneAt } from 'mapwright/time-zones';
 *
 * zoneAt({ longitude: 2.35, latitude: 48.86 }); // => 'Europe/Paris'
 * ```
 */
export function zoneAt(place: { readonly longitude: number; readonly latitude: number }): string {
  if (!isObject(place)) throw wrongKind('an object with a longitude and a latitude', place);
  return lookUpZone(
    checkDegrees(place.latitude, 90, 'latitude'),
    checkDegrees(place.longitude, 180, 'longitude'),
  );
}
