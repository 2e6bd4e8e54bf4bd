import { Queue } from 'bullmq';
import type { Chunk, Settings } from './job.js';

/** The producer's end of the queue. It gives up on a Redis that stays away for about ten seconds. */
export function openQueue({ redisUrl, queueName }: Settings): Queue<Chunk> {
  return new Queue<Chunk>(queueName, {
    connection: { url: redisUrl, retryStrategy: (tries) => (tries <= 10 ? 1000 : null) },
    // A finished job leaves Redis, so the bound on the queue is a bound on its memory.
    defaultJobOptions: {
      removeOnComplete: true,
      attempts: 3,
      backoff: { type: 'exponential', delay: 500 },
    },
  });
}
