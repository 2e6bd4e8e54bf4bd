import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from '../command.js';
import { type Arrivals, createArrivals } from './arrivals.js';
import { findClashes } from './find-clashes.js';
import { handleInput } from './handle-input.js';
import { holdPidFile } from './hold-pid-file.js';
import { type Job, openJob, prepareOutputs } from './job.js';
import { type InputFile, listInputs } from './list-inputs.js';
import { isUntouched, readStamp } from './stamp.js';
import { watchFolder } from './watch-folder.js';

const SETTLE_MS = 1000;
const POLL_MS = 1000;

export const watch: Command = async (invocation) => {
  const { settings, log, signal: stop, forced } = invocation;
  const job = await openJob({ ...invocation, signal: forced });
  const release =
    settings.pidFile === undefined || settings.dryRun ? undefined : holdPidFile(settings.pidFile);
  const watcher = watchFolder(job.folders.in, stop);
  const arrivals = createArrivals(settings.settle ?? SETTLE_MS);
  let logged = new Set<string>();
  try {
    await prepareOutputs(job);
    log.info(`watching ${job.folders.in}`, { folder: job.folders.in, pid: process.pid });
    stop.addEventListener('abort', () =>
      log.info('stopping after the current file; a second signal stops at once'),
    );
    while (!stop.aborted) {
      const { inputs, unknown, errors } = await listInputs(job.folders, settings);
      for (const message of errors) if (!logged.has(message)) log.error(message);
      for (const file of unknown) {
        if (!logged.has(file)) {
          log.info(`passed over ${file}: its extension names no format`, { file });
        }
      }
      logged = new Set([...errors, ...unknown]);
      const nextAt = await handleDueInputs(job, arrivals, inputs, stop);
      await job.state.save();
      await watcher.wait(Math.min(nextAt - performance.now(), POLL_MS));
    }
  } finally {
    watcher.close();
    await job.state.save();
    release?.();
  }
  job.tally.report();
  return 0;
};

/** Handles the inputs that are due, and gives the time when the next will be. */
async function handleDueInputs(
  job: Job,
  arrivals: Arrivals,
  inputs: readonly InputFile[],
  stop: AbortSignal,
): Promise<number> {
  const now = performance.now();
  const waiting = arrivals.see(inputs, now);
  const taken = new Map(waiting.map((input) => [input, findTakenOutput(job, input)]));
  const candidates = waiting.filter((input) => !taken.get(input));
  const clashes = findClashes(candidates, job.folders);
  let nextAt = Number.POSITIVE_INFINITY;
  for (const input of waiting) {
    if (stop.aborted) break;
    if (arrivals.dueAt(input) <= now && isUntouched(input.path, input.stamp)) {
      const outcome = await handleInput(job, input, taken.get(input) ?? clashes.get(input));
      arrivals.record(input, outcome, readStamp(input.path), performance.now());
    }
    nextAt = Math.min(nextAt, arrivals.dueAt(input));
  }
  return nextAt;
}

/** The reason to refuse an input whose output is there already, made from another input. */
function findTakenOutput({ state, folders }: Job, input: InputFile): string | undefined {
  const owner = state.get(input.outputName);
  if (!owner || owner.input === input.name) return undefined;
  const output = join(folders.out, owner.output);
  if (!existsSync(output)) return undefined;
  const source = join(folders.in, owner.input);
  return `${input.path} would replace ${output}, the output of ${source}: rename it`;
}
