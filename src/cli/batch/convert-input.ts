import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { convertFiles } from '../run/convert-files.js';
import { addCounts, type Counts, countsText } from '../run/counts.js';
import { openRejects } from '../run/rejects.js';
import { appendFile } from './append-file.js';
import type { Job } from './job.js';
import type { Input } from './list-inputs.js';

/** When this resolves, the output and the rejected records are on disk. */
export async function convertInput(job: Job, input: Input): Promise<Counts> {
  const { folders, log, settings } = job;
  const output = join(folders.out, input.outputName);
  const replacesOlder = settings.doneDir !== undefined && !settings.backup && existsSync(output);
  // Rejects wait in a file of their own, so that an input that fails adds none.
  const held = join(folders.out, `.${randomUUID()}.tmp`);
  const rejects = settings.rejects === undefined ? undefined : await openRejects(job, held);
  try {
    const counts = await convertFiles({
      ...job,
      // The input of an old output may have been deleted, which leaves that output as the only copy.
      settings: { ...settings, backup: settings.backup ?? settings.delete },
      inputs: [input.path],
      output,
      rejects,
    });
    if (rejects && settings.rejects !== undefined && counts.rejected > 0) {
      await rejects.commit();
      await appendFile(held, settings.rejects);
    }
    const fields = { file: input.path, output };
    if (replacesOlder) log.warn(`${input.path} replaces the earlier output ${output}; --backup keeps it`, fields);
    log.info(`${input.path} -> ${output}: ${countsText(counts)}`, { ...fields, ...counts });
    addCounts(job.tally.records, counts);
    return counts;
  } finally {
    if (rejects) await rejects.abort().then(() => rm(held, { force: true }));
  }
}
