import { unlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { Job } from './job.js';
import type { InputFile } from './list-inputs.js';
import { moveFile } from './move-file.js';
import { isUntouched } from './stamp.js';

/**
 * Moves or deletes an input whose output is on disk, as the options say. False if it changed, and
 * so stays.
 */
export async function putAwayDone(
  job: Job,
  input: InputFile,
  reasonsToKeep: readonly string[],
): Promise<boolean> {
  const { settings, log } = job;
  const file = input.path;
  if (settings.doneDir !== undefined) return move(job, input, settings.doneDir);
  if (!isUntouched(file, input.stamp)) return false;
  if (!settings.delete) return true;
  if (reasonsToKeep.length > 0) {
    log.warn(`${file} is not deleted, as ${reasonsToKeep.join('; and ')}`, { file });
  } else if (settings.dryRun) {
    log.info(`would delete ${file}`, { file });
  } else {
    unlinkSync(file);
    log.info(`deleted ${file}`, { file });
  }
  return true;
}

/** Moves a bad input to the error folder, if there is one. */
export async function putAwayFailed(job: Job, input: InputFile, reason: string): Promise<void> {
  if (job.settings.errorDir !== undefined) await move(job, input, job.settings.errorDir, reason);
}

async function move(
  { settings, log }: Job,
  input: InputFile,
  folder: string,
  reason?: string,
): Promise<boolean> {
  const file = input.path;
  if (settings.dryRun) {
    log.info(`would move ${file} into ${folder}`, { file });
    return true;
  }
  const movedTo = await moveFile(file, input.stamp, join(folder, input.name), reason);
  if (movedTo !== undefined) log.info(`moved ${file} to ${movedTo}`, { file, movedTo });
  return movedTo !== undefined;
}
