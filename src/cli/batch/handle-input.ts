import { dirname, join } from 'node:path';
import { formatByName } from '../../files/choose-format.js';
import { DataError, Interrupted, readMessage, UsageError } from '../errors.js';
import { convertInput } from './convert-input.js';
import { digestFile } from './digest.js';
import { cleanFolders, type Job } from './job.js';
import type { InputFile } from './list-inputs.js';
import { putAwayDone, putAwayFailed } from './put-away.js';
import { listReasonsToKeep } from './reasons-to-keep.js';
import { isUntouched } from './stamp.js';
import type { Entry } from './state.js';

/**
 * - `done`: there is nothing more to do until the input changes, whether it was good or bad.
 * - `changed`: it was written to meanwhile, and stays where it is.
 * - `blocked`: the error was not the input's, such as a full disk, so another try may work.
 */
export type Outcome = 'done' | 'changed' | 'blocked';

/**
 * Takes one input from start to end, and logs and counts what became of it. A `refusal` fails it
 * unread.
 */
export async function handleInput(job: Job, input: InputFile, refusal?: string): Promise<Outcome> {
  const { log, tally } = job;
  const file = input.path;
  await cleanFolders(job, dirname(input.name));
  let outcome: Outcome = 'blocked';
  try {
    if (refusal) throw new DataError(refusal, { file });
    const { kind, reasonsToKeep } = await makeOutput(job, input);
    outcome = 'done';
    if (!(await putAwayDone(job, input, reasonsToKeep))) return reportChanged(job, input);
    tally.files[kind]++;
  } catch (error) {
    if (error instanceof Interrupted) throw error;
    if (outcome !== 'done' && !isUntouched(file, input.stamp)) return reportChanged(job, input);
    tally.files.failed++;
    // An option may be wrong for one format alone, so the other files are still tried.
    if (error instanceof UsageError) tally.isWrongCall = true;
    const message = readMessage(error);
    const isBad = error instanceof DataError;
    log.error(message.includes(file) ? message : `${file}: ${message}`, {
      file,
      ...(isBad && error.place),
    });
    if (!isBad) return outcome;
    await putAwayFailed(job, input, message).catch((cause) =>
      log.error(`${file}: ${readMessage(cause)}`, { file }),
    );
  }
  return 'done';
}

/** Converts an input, unless the state shows that the output on disk is what that would give. */
async function makeOutput(
  job: Job,
  input: InputFile,
): Promise<{ kind: 'converted' | 'unchanged'; reasonsToKeep: readonly string[] }> {
  const { settings, state, recipe, signal } = job;
  const { name, path: file, outputName } = input;
  if (!settings.from && !formatByName(name)) {
    throw new DataError(`cannot tell the format of ${file}: pass --from`, { file });
  }
  const output = join(job.folders.out, outputName);
  const digest = async (path: string): Promise<string> =>
    settings.incremental ? digestFile(path, signal) : '';
  const inputDigest = await digest(file);
  const last = settings.incremental ? state.get(outputName) : undefined;
  const isSame =
    last?.input === name && last.inputDigest === inputDigest && last.recipeDigest === recipe;
  const maySkip = isSame && (!settings.delete || settlesDeleting(last));
  if (maySkip && last.outputDigest === (await digest(output).catch(() => undefined))) {
    job.log.info(`${file} is unchanged`, { file, output });
    return { kind: 'unchanged', reasonsToKeep: last.reasonsToKeep ?? [] };
  }
  const account = await convertInput(job, input);
  const reasonsToKeep = listReasonsToKeep(account, output, settings);
  await state.set({
    input: name,
    output: outputName,
    inputDigest: isUntouched(file, input.stamp) ? inputDigest : '',
    outputDigest: settings.dryRun ? '' : await digest(output),
    recipeDigest: recipe,
    rejected: account.counts.rejected,
    reasonsToKeep,
  });
  return { kind: 'converted', reasonsToKeep };
}

/**
 * Whether an entry tells if its input may be deleted. That of an earlier release does not, and the
 * rejects of an earlier run may no longer be in their file.
 */
function settlesDeleting({ reasonsToKeep, rejected }: Entry): boolean {
  return reasonsToKeep !== undefined && (reasonsToKeep.length > 0 || rejected === 0);
}

function reportChanged({ log }: Job, { path: file }: InputFile): Outcome {
  log.warn(`${file} changed while it was being converted, so it is left in place`, {
    file,
  });
  return 'changed';
}
