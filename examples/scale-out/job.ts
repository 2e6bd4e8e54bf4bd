import { join } from 'node:path';

/** What the producer and the workers of one run agree on. */
export interface Settings {
  readonly redisUrl: string;
  readonly queueName: string;
  /** A folder that all of them can reach. It holds one file of results for each chunk. */
  readonly parts: string;
}

/** The data of a job. The records are NDJSON, since the queue's own JSON cannot hold a bigint. */
export interface Chunk {
  readonly records: string;
}

export function partFile(parts: string, jobId: string): string {
  return join(parts, `${jobId}.ndjson`);
}
