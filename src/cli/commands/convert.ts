import { dirname } from 'node:path';
import type { Command } from '../command.js';
import { listInputPaths } from '../command.js';
import { UsageError } from '../errors.js';
import { formatSeconds } from '../log.js';
import { loadMapping } from '../mapping/load-mapping.js';
import { convertFiles } from '../run/convert-files.js';
import { countsText } from '../run/counts.js';
import { removeLeftovers } from '../run/leftovers.js';
import { openRejects } from '../run/rejects.js';
import { identifyFile } from '../run/same-file.js';
import { untilAborted } from '../run/until-aborted.js';

export const convert: Command = async (invocation) => {
  const { settings, log, signal } = invocation;
  const started = performance.now();
  const inputs = listInputPaths(invocation);
  const output = settings.out === '-' ? undefined : settings.out;
  if (settings.rejects !== undefined) {
    const [own, ...others] = await Promise.all(
      [settings.rejects, output ?? '-', ...inputs].map(identifyFile),
    );
    if (own && others.includes(own)) {
      throw new UsageError('--rejects needs a file of its own, not an input or the output');
    }
  }
  const mapping = await untilAborted(loadMapping(invocation), signal);
  if (output !== undefined) {
    await removeLeftovers(settings.splitBy ? output : dirname(output), invocation);
  }
  if (settings.rejects !== undefined) await removeLeftovers(dirname(settings.rejects), invocation);
  const rejects = await openRejects(invocation);
  // The rejects are safe first: the output may replace the input that they came from.
  const { counts } = await convertFiles(
    { ...invocation, inputs, output, mapping, rejects },
    rejects?.commit,
  ).catch(async (error: unknown) => {
    await rejects?.abort();
    throw error;
  });
  const ms = Math.round(performance.now() - started);
  const prefix = settings.dryRun ? 'dry run: ' : '';
  log.info(`${prefix}${countsText(counts)} in ${formatSeconds(ms)}`, { ...counts, ms });
  return 0;
};
