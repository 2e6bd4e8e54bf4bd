import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Queue } from 'bullmq';
import { formatText, readRecords, writeRecords } from 'mapwright/files';
import { chunk, pipe } from 'mapwright/strict';
import { type Chunk, partFile } from './job.js';

export interface SpreadOptions {
  readonly queue: Queue<Chunk>;
  readonly parts: string;
  /** The records in one job. */
  readonly chunkSize: number;
  /** The most jobs that may be waiting or running. */
  readonly maxJobs: number;
  readonly signal?: AbortSignal;
  /** Called each time the producer has a chunk in hand and finds the queue full. */
  readonly onHold?: () => void;
}

/** Has the workers convert the records, and writes their results in the order of the input. Gives the count. */
export async function spread(
  records: AsyncIterable<unknown>,
  output: string,
  options: SpreadOptions,
): Promise<number> {
  const { queue, parts, chunkSize, maxJobs, onHold } = options;
  const files: string[] = [];
  for await (const batch of pipe(records, chunk(chunkSize))) {
    const text = formatText(batch, 'ndjson');
    const first = files.length * chunkSize;
    // The same input gives the same ids, so a second run skips what is done and cannot queue a chunk twice.
    const jobId = `from-${first}-${createHash('sha256').update(text).digest('hex').slice(0, 16)}`;
    files.push(partFile(parts, jobId));
    if (existsSync(partFile(parts, jobId))) continue;
    await untilFewerThan(maxJobs, options, onHold);
    await queue.add(`the chunk from record ${first}`, { records: text }, { jobId });
  }
  await untilFewerThan(1, options);
  return writeRecords(output, joined(files));
}

async function untilFewerThan(
  jobs: number,
  { queue, signal }: SpreadOptions,
  onWait?: () => void,
): Promise<void> {
  for (;;) {
    signal?.throwIfAborted();
    // One atomic count, so a job that moves between states is seen once.
    const { failed, ...open } = await queue.getJobCounts('waiting', 'active', 'delayed', 'failed');
    if (failed) {
      const [job] = await queue.getFailed(0, 0);
      throw new Error(`${job?.name} failed: ${job?.failedReason}`);
    }
    if (Object.values(open).reduce((total, count) => total + count) < jobs) return;
    onWait?.();
    await sleep(10);
  }
}

/** A part that is missing is an error here, and the output is then left as it was. */
async function* joined(files: readonly string[]): AsyncGenerator<unknown> {
  for (const file of files) yield* readRecords(file);
}
