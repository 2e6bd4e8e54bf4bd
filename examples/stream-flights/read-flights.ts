import { createRequire } from 'node:module';
import { join } from 'node:path';
import { readRecords } from 'mapwright/files';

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

/** Streams the rows of the file, which is one JSON array, without holding it in memory. */
export function readFlights(file = flightsFile): AsyncIterable<FlightRow> {
  return readRecords(file) as AsyncIterable<FlightRow>;
}
