// A worker that freezes half way through its third chunk of 2,000 records, and says so. It is there to be killed.
import { writeSync } from 'node:fs';
import { toFlight } from '../../examples/scale-out/to-flight.ts';
import { work } from '../../examples/scale-out/work.ts';

const [queueName, parts] = process.argv.slice(2);
let converted = 0;

work({ redisUrl: process.env.REDIS_URL, queueName, parts }, (row) => {
  if (++converted === 5000) {
    writeSync(1, '"frozen"\n');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 120_000);
    process.exit(1);
  }
  return toFlight(row);
});
