import { createRequire } from 'node:module';
import { join } from 'node:path';

/** A row of the file: minutes late, miles flown, and the time of day in hours, such as 13.5. */
export interface FlightRow {
  delay: number;
  distance: number;
  time: number;
}

export const flightsFile = join(
  createRequire(import.meta.url).resolve('vega-datasets'),
  '../../data/flights-200k.json',
);
