import { createConverter } from 'mapwright/strict';
import type { FlightRow } from './flights.js';

interface Flight {
  hour: number;
  minutesLate: number;
  kilometres: number;
}

export const toFlight = createConverter<FlightRow, Flight>()(({ field }) => [
  field('hour', 'time', (time) => Math.floor(time)),
  field('minutesLate', 'delay'),
  field('kilometres', 'distance', (miles) => Math.round(miles * 1.609344)),
]);
