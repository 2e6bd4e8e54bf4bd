import { mkdir, open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Invocation } from '../command.js';
import { readMessage, UsageError } from '../errors.js';
import { type LoadedMapping, loadMapping } from '../mapping/load-mapping.js';
import { removeLeftovers } from '../run/leftovers.js';
import { digestRecipe } from './digest.js';
import { checkFolders, type Folders } from './folders.js';
import { openState, type State } from './state.js';
import { createTally, type Tally } from './tally.js';

/** One run of `batch` or `watch`. Its `signal` gives up the current file. */
export interface Job extends Invocation {
  readonly folders: Folders;
  readonly mapping: LoadedMapping | undefined;
  /**
   * The digest of the mapping as it was loaded, and of the options. It is empty unless the run is
   * incremental.
   */
  readonly recipe: string;
  readonly state: State;
  readonly tally: Tally;
  /** The subfolders that `cleanFolders` has dealt with. */
  readonly cleaned: Set<string>;
}

/** Checks the call and loads the mapping. It writes nothing. */
export async function openJob(invocation: Invocation): Promise<Job> {
  const { settings } = invocation;
  const tally = createTally(invocation);
  const mapping = await loadMapping(invocation);
  const mappingFiles = (await mapping?.files()) ?? [];
  const folders = checkFolders(settings, mappingFiles);
  const recipe = settings.incremental ? await digestRecipe(settings, mappingFiles) : '';
  return {
    ...invocation,
    folders,
    mapping,
    recipe,
    state: await openState(folders.out, invocation),
    tally,
    cleaned: new Set(),
  };
}

/**
 * Makes the output folder and the rejects file, so that a wrong path shows before the first input
 * is read.
 */
export async function prepareOutputs(job: Job): Promise<void> {
  const { folders } = job;
  const { dryRun, rejects } = job.settings;
  if (dryRun) return;
  try {
    if (rejects !== undefined) await makeRejects(rejects);
    await mkdir(folders.out, { recursive: true });
  } catch (error) {
    throw new UsageError(readMessage(error));
  }
  await cleanFolders(job, '.');
}

/** Removes what killed runs left in one subfolder of the output, done and error folders. */
export async function cleanFolders(job: Job, subfolder: string): Promise<void> {
  if (job.cleaned.has(subfolder)) return;
  job.cleaned.add(subfolder);
  const { out, doneDir, errorDir } = job.settings;
  for (const root of [out, doneDir, errorDir]) {
    if (root !== undefined) await removeLeftovers(join(root, subfolder), job);
  }
}

const REJECT_START = '{"version":';

/** Rejects are added to the end of the file, which would spoil any other kind. */
async function makeRejects(path: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const file = await open(path, 'a+');
  try {
    if (!(await file.stat()).isFile()) return;
    const { buffer, bytesRead } = await file.read({ length: REJECT_START.length, position: 0 });
    if (!REJECT_START.startsWith(buffer.toString('utf8', 0, bytesRead))) {
      throw new Error(`--rejects needs a file of its own, and ${path} holds something else`);
    }
  } finally {
    await file.close();
  }
}
