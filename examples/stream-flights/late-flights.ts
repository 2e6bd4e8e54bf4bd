import {
  count,
  createConverter,
  filter,
  groupBy,
  map,
  pipe,
  sum,
  summarize,
} from 'mapwright/strict';
import type { FlightRow } from './read-flights.js';

interface Flight {
  hour: number;
  minutesLate: number;
  kilometres: number;
}

export interface Totals {
  flights: number;
  minutesLate: number;
  kilometres: number;
}

const toFlight = createConverter<FlightRow, Flight>()(({ field }) => [
  field('hour', 'time', (time) => Math.floor(time)),
  field('minutesLate', 'delay'),
  field('kilometres', 'distance', (miles) => miles * 1.609344),
]);

/** Gives the totals for each hour, of the flights that were at least 15 minutes late. */
export function lateFlights(rows: AsyncIterable<FlightRow>): Promise<Map<number, Totals>> {
  return pipe(
    rows,
    filter((row) => row.delay >= 15),
    map(toFlight),
    groupBy(
      'hour',
      summarize({
        flights: count(),
        minutesLate: sum('minutesLate'),
        kilometres: sum('kilometres'),
      }),
    ),
  );
}
