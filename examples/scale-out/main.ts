import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readRecords } from 'mapwright/files';
import { flightsFile } from './flights.js';
import { openQueue } from './open-queue.js';
import { spread } from './spread.js';
import { startRedis } from './start-redis.js';
import { startWorker } from './start-worker.js';

const redis = await startRedis();
const parts = await mkdtemp(join(tmpdir(), 'scale-out-'));
const output = process.argv[2] ?? `${parts}.ndjson`;
const settings = { redisUrl: redis.url, queueName: `flights-${randomUUID()}`, parts };
const queue = openQueue(settings);
const workers = [1, 2, 3].map(() => startWorker(settings));
const allEnded = Promise.all(workers.map(({ ended }) => ended));

const stop = new AbortController();
void allEnded.then(() => stop.abort(new Error('every worker has ended')));
process.once('SIGTERM', () => stop.abort(new Error('stopped by SIGTERM')));

try {
  const options = { queue, parts, chunkSize: 2000, maxJobs: 8, signal: stop.signal };
  console.log(
    `Wrote ${await spread(readRecords(flightsFile), output, options)} flights to ${output}`,
  );
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}

for (const worker of workers) worker.process.kill(process.exitCode ? 'SIGKILL' : 'SIGTERM');
for (const [index, jobs] of (await allEnded).entries())
  console.log(`Worker ${index + 1} ended ${jobs.length} chunks.`);
await rm(parts, { recursive: true });
await queue.obliterate({ force: true });
await queue.close();
await redis.stop();
