import {
  chunk,
  createConverter,
  filter,
  groupBy,
  map,
  pipe,
  reduce,
  sequence,
  sum,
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

/** Gives the flights that were at least 15 minutes late, in batches that are grouped by hour. */
const lateBatches = sequence(
  filter((row: FlightRow) => row.delay >= 15),
  map(toFlight),
  chunk(1000),
  map((batch) =>
    pipe(
      batch,
      groupBy((flight) => flight.hour),
    ),
  ),
);

// Grouping the whole stream would hold every flight. Only the totals outlive a batch.
function addBatch(totals: Map<number, Totals>, batch: Map<number, Flight[]>): Map<number, Totals> {
  for (const [hour, flights] of batch) {
    const total = totals.get(hour) ?? { flights: 0, minutesLate: 0, kilometres: 0 };
    total.flights += flights.length;
    total.minutesLate += pipe(
      flights,
      sum((flight) => flight.minutesLate),
    );
    total.kilometres += pipe(
      flights,
      sum((flight) => flight.kilometres),
    );
    totals.set(hour, total);
  }
  return totals;
}

export function lateFlights(rows: AsyncIterable<FlightRow>): Promise<Map<number, Totals>> {
  return pipe(lateBatches(rows), reduce(addBatch, new Map<number, Totals>()));
}
