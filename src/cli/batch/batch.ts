import type { Command } from '../command.js';
import { UsageError } from '../errors.js';
import { findClashes } from './find-clashes.js';
import { handleInput } from './handle-input.js';
import { openJob, prepareOutputs } from './job.js';
import { listInputs } from './list-inputs.js';
import { readStamp } from './stamp.js';

export const batch: Command = async (invocation) => {
  const job = await openJob(invocation);
  const { folders, settings, log, tally, signal } = job;
  const { inputs, unknown, errors } = await listInputs(folders, settings);
  const clashes = new Set(findClashes(inputs, folders).values());
  if (clashes.size > 0) throw new UsageError([...clashes].join('\n'));

  for (const message of errors) log.error(message);
  tally.files.failed += errors.length;
  for (const file of unknown) {
    log.info(`passed over ${file}: its extension names no format`, { file });
  }
  if (inputs.length === 0) log.info(`found no inputs in ${folders.in}`);
  await prepareOutputs(job);
  try {
    for (const input of inputs) {
      signal.throwIfAborted();
      // The listing may be hours old by now.
      const stamp = readStamp(input.path) ?? input.stamp;
      if ((await handleInput(job, { ...input, stamp })) === 'changed') tally.files.failed++;
    }
  } finally {
    await job.state.save();
  }
  tally.report();
  if (tally.isWrongCall) return 2;
  return tally.files.failed > 0 ? 1 : 0;
};
