import { UnrecoverableError, Worker } from 'bullmq';
import { parseText, writeRecords } from 'mapwright/files';
import { ConverterError, map, pipe } from 'mapwright/strict';
import type { FlightRow } from './flights.js';
import { type Chunk, partFile, type Settings } from './job.js';

/** Takes chunks from the queue and converts their records, until it is closed. */
export function work(
  { redisUrl, queueName, parts }: Settings,
  convert: (row: FlightRow) => object,
): Worker<Chunk> {
  return new Worker<Chunk>(
    queueName,
    async ({ id, data }) => {
      try {
        // A job can run twice. The file is named by the job and renamed into place when whole, so that does no harm.
        const rows = [parseText(data.records, 'ndjson')].flat() as FlightRow[];
        await writeRecords(partFile(parts, id as string), pipe(rows, map(convert)));
      } catch (error) {
        // Bad data stays bad, while a full disk is worth another try.
        throw error instanceof ConverterError ? new UnrecoverableError(error.message) : error;
      }
    },
    // A living worker renews its lock. When a lock lapses, the other workers put the job back in the queue.
    {
      connection: { url: redisUrl },
      lockDuration: 3000,
      stalledInterval: 1000,
      maxStalledCount: 5,
    },
  );
}
