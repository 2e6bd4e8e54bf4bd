import { mkdir, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Writable } from 'node:stream';
import { isConverterError } from '../../core/error.js';
import { spellError } from '../../core/issues.js';
import { createMerger } from '../../files/merge-records.js';
import { type OpenOutput, openOutput } from '../../files/open-output.js';
import type { Outline } from '../../formats/format.js';
import type { FormatWarning } from '../../formats/warning.js';
import { DataError, UsageError } from '../errors.js';
import { backupHook } from './backup.js';
import type { Conversion } from './conversion.js';
import {
  flagSpelling,
  logWarning,
  messageWithFlags,
  OUTPUT_FLAGS,
  writeOptions,
} from './format-options.js';
import { refuseInput } from './same-file.js';

/** Opens what a conversion writes to: a file, standard output, a folder of files, or in a dry run nothing. */
export async function openTarget(
  conversion: Conversion,
  outline: () => Outline,
): Promise<OpenOutput> {
  const { inputs, output, settings, log, stdout } = conversion;
  const { dryRun, merge, conflict, splitBy } = settings;
  const onWarning = (warning: FormatWarning): void => logWarning(log, warning, OUTPUT_FLAGS);
  const options = { ...writeOptions(output, inputs[0] ?? '-', settings), onWarning };
  try {
    if (splitBy !== undefined)
      return await (await import('./split-target.js')).splitTarget(conversion, options);
    const old = output === undefined ? undefined : await stat(output).catch(() => undefined);
    if (old?.isDirectory())
      throw new UsageError(`${output} is a folder: --out needs a file, unless --split-by is given`);
    if (output !== undefined) {
      await refuseInput([output], conversion);
      if (!dryRun) await mkdir(dirname(output), { recursive: true });
    }
    const nowhere = new Writable({ write: (_bytes, _encoding, done) => done() });
    const hooks = {
      outline: merge ? () => ({ single: true }) : outline,
      beforeReplace: backupHook(settings, log),
    };
    const opened = await openOutput(dryRun ? nowhere : (output ?? stdout), options, hooks);
    const joining = merge ? createMerger({ conflict }) : undefined;
    return {
      ...opened,
      add: joining
        ? (record) => {
            joining.add(record);
            return 0;
          }
        : opened.add,
      async commit() {
        try {
          if (joining) opened.add(joining.whole());
        } catch (error) {
          throw new DataError(`the merged document: ${messageWithFlags(error)}`, {}, error);
        }
        await opened.commit();
        if (dryRun)
          log.info(
            `would ${old ? 'replace' : 'write'} ${output ?? 'standard output'}${old && settings.backup ? ', and keep a backup' : ''}`,
            { output },
          );
      },
    };
  } catch (error) {
    if (!isConverterError(error)) throw error;
    throw new UsageError(spellError(error, flagSpelling(OUTPUT_FLAGS)));
  }
}
