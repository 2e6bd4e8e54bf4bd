import { createReadStream } from 'node:fs';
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

/**
 * Streams the rows of the file, 64 KiB at a time. It is one array of objects that hold only numbers, so each `}` ends
 * a row. JSON with text or nesting needs a streaming parser.
 */
export async function* readFlights(file = flightsFile): AsyncGenerator<FlightRow> {
  let rest = '';
  for await (const block of createReadStream(file, 'utf8')) {
    rest += block;
    const end = rest.lastIndexOf('}') + 1;
    if (end === 0) continue;
    yield* JSON.parse(`[${rest.slice(rest.indexOf('{'), end)}]`) as FlightRow[];
    rest = rest.slice(end);
  }
  if (!rest.trimEnd().endsWith(']')) throw new Error(`${file} ends before its array does`);
}
