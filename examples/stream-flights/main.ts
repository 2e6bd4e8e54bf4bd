import { pipe, tap } from 'mapwright/strict';
import { lateFlights } from './late-flights.js';
import { readFlights } from './read-flights.js';

const peakMegabytes = (): number => Math.round(process.resourceUsage().maxRSS / 1024);
const line = (...cells: (string | number)[]): void =>
  console.log(cells.map((cell) => `${cell}`.padStart(14)).join(''));

const atStart = peakMegabytes();
let read = 0;
const totals = await lateFlights(
  pipe(
    readFlights(),
    tap(() => read++),
  ),
);

let late = 0;
line('hour', 'late flights', 'mean minutes', 'mean km');
for (const [hour, { flights, minutesLate, kilometres }] of [...totals].sort(([a], [b]) => a - b)) {
  late += flights;
  line(hour, flights, (minutesLate / flights).toFixed(1), Math.round(kilometres / flights));
}
console.log(`\n${late} of ${read} flights were at least 15 minutes late.`);
console.log(`Peak memory: ${peakMegabytes()} MiB (${atStart} MiB before the first row).`);
