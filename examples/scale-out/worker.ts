// One worker process: tsx worker.ts QUEUE PARTS_FOLDER, with REDIS_URL set. It prints a line for each job that it ends.
import { toFlight } from './to-flight.js';
import { work } from './work.js';

const [queueName, parts] = process.argv.slice(2);
const redisUrl = process.env.REDIS_URL;
if (!redisUrl || !queueName || !parts)
  throw new Error('set REDIS_URL, and name the queue and the folder of parts');

const worker = work({ redisUrl, queueName, parts }, toFlight);
worker.on('completed', ({ id, attemptsStarted }) =>
  console.log(JSON.stringify({ id, starts: attemptsStarted })),
);
worker.on('error', (error) => console.error(error.message));
process.once('SIGTERM', () => void worker.close());
