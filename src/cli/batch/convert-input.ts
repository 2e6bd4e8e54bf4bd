import { createReadStream, statSync } from 'node:fs';
import { open, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { syncFolder } from '../../files/atomic-file.js';
import { nameFile } from '../../files/name-file.js';
import { createTemporaryPath } from '../../files/temporary-path.js';
import type { Account } from '../run/account.js';
import { convertFiles } from '../run/convert-files.js';
import { addCounts, countsText } from '../run/counts.js';
import { openRejects } from '../run/rejects.js';
import type { Job } from './job.js';
import type { InputFile } from './list-inputs.js';
import { isUntouched } from './stamp.js';

/** When this resolves, the output and the rejected records are on disk. */
export async function convertInput(job: Job, input: InputFile): Promise<Account> {
  const { folders, log, settings } = job;
  const output = join(folders.out, input.outputName);
  const old = statSync(output, { throwIfNoEntry: false });
  if (old?.isDirectory()) throw new Error(`${output} is a folder, and cannot be replaced`);
  const replacesOlder = old && settings.doneDir !== undefined && !settings.backup;
  // The input of an old output may have been deleted, which leaves that output as the only copy.
  const backup = settings.backup ?? settings.delete;
  const refuseChanged = (): undefined => {
    if (!isUntouched(input.path, input.stamp)) {
      throw new Error(`${input.path} changed while it was being read`);
    }
  };
  // Rejects wait in a file of their own, so that an input that fails adds none.
  const held = createTemporaryPath(folders.out, 'rejects');
  const rejects = settings.rejects === undefined ? undefined : await openRejects(job, held);
  try {
    const conversion = {
      ...job,
      settings: { ...settings, backup },
      inputs: [input.path],
      label: input.path,
      output,
      rejects,
      // A later run may delete the input on the word of the state file.
      findsPassedOver: settings.delete || settings.incremental,
    };
    const account = await convertFiles(conversion, refuseChanged);
    const { counts } = account;
    if (rejects && settings.rejects !== undefined && counts.rejected > 0) {
      await rejects.commit();
      await appendFile(held, settings.rejects);
    }
    const fields = { file: input.path, output };
    if (replacesOlder) {
      log.warn(`${input.path} replaces the earlier output ${output}; --backup keeps it`, fields);
    }
    log.info(`${input.path} -> ${output}: ${countsText(counts)}`, { ...fields, ...counts });
    addCounts(job.tally.records, counts);
    return account;
  } finally {
    if (rejects) await rejects.abort().then(() => rm(held, { force: true }));
  }
}

/** Adds the lines of one file to the end of another. They are on disk when this resolves. */
async function appendFile(source: string, target: string): Promise<void> {
  const file = await open(target, 'a+');
  try {
    const stats = await file.stat();
    const isFile = stats.isFile();
    if (isFile && stats.size > 0) {
      // A crash may have cut the last line short, and the next must not be lost with it.
      const { buffer } = await file.read(Buffer.alloc(1), 0, 1, stats.size - 1);
      if (buffer.toString() !== '\n') await file.writeFile('\n');
    }
    for await (const chunk of createReadStream(source)) await file.writeFile(chunk);
    if (isFile) await file.sync();
  } catch (error) {
    throw nameFile(error, target);
  } finally {
    await file.close();
  }
  await syncFolder(dirname(target));
}
