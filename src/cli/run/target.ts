import { fstatSync, statSync } from 'node:fs';
import { mkdir, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Writable } from 'node:stream';
import { isConverterError } from '../../core/error.js';
import { spellError } from '../../core/issues.js';
import { createMerger } from '../../files/merge-records.js';
import { type OpenOutput, openOutput } from '../../files/open-output.js';
import type { WriteOptions } from '../../files/options.js';
import { FORMULAS_ESCAPED } from '../../formats/csv/cell-encoder.js';
import type { Outline } from '../../formats/format.js';
import type { FormatWarning } from '../../formats/warning.js';
import { keepIfNamespaced } from '../../formats/xml/source-names.js';
import { DataError, UsageError } from '../errors.js';
import type { LoggedWarning } from './account.js';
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

const STDIN = 0;
const STDOUT = 1;

/** What a target asks of the run, and tells it. */
export interface TargetHooks {
  outline(): Outline;
  /** Hears how many cells were escaped as formulas. */
  onEscaped(count: number): void;
  onWarned(warning: LoggedWarning): void;
}

/**
 * Opens what a conversion writes to: a file, standard output, a folder of files, or in a dry run
 * nothing.
 */
export async function openTarget(conversion: Conversion, hooks: TargetHooks): Promise<OpenOutput> {
  const { inputs, output, settings, log } = conversion;
  const onWarning = (warning: FormatWarning): void => {
    if (warning.code === FORMULAS_ESCAPED) hooks.onEscaped(warning.count ?? 0);
    hooks.onWarned(logWarning(log, warning, OUTPUT_FLAGS));
  };
  const options = { ...writeOptions(output, inputs[0] ?? '-', settings), onWarning };
  let target: OpenOutput;
  try {
    if (settings.splitBy === undefined) {
      target = await openSingleTarget(conversion, options, hooks.outline);
    } else {
      const { splitTarget } = await import('./split-target.js');
      target = await splitTarget(conversion, options, hooks.outline);
    }
  } catch (error) {
    if (!isConverterError(error)) throw error;
    throw new UsageError(spellError(error, flagSpelling(OUTPUT_FLAGS)));
  }
  // A writer that holds records back may find only at the end that it cannot write them.
  const asDataError = (error: unknown): never => {
    if (!isConverterError(error)) throw error;
    throw new DataError(spellError(error, flagSpelling(OUTPUT_FLAGS)), {}, error);
  };
  return { ...target, commit: () => target.commit().catch(asDataError) };
}

async function openSingleTarget(
  conversion: Conversion,
  options: WriteOptions,
  outline: () => Outline,
): Promise<OpenOutput> {
  const { output, mapping, settings, log, stdout } = conversion;
  const { dryRun, merge, conflict, backup } = settings;
  const old = output === undefined ? undefined : await stat(output).catch(() => undefined);
  if (old?.isDirectory()) {
    throw new UsageError(`${output} is a folder: --out needs a file, unless --split-by is given`);
  }
  if (output !== undefined) {
    await refuseInput([output], conversion);
    if (!dryRun) await mkdir(dirname(output), { recursive: true });
  }
  const nowhere = new Writable({ write: (_bytes, _encoding, done) => done() });
  const opened = await openOutput(dryRun ? nowhere : (output ?? stdout), options, {
    outline: merge ? () => outlineMerged(outline()) : outline,
    mayHoldBack: !isPipeToPipe(conversion),
    isMapped: mapping !== undefined,
    beforeReplace: backupHook(settings, log),
  });
  const merger = merge ? createMerger({ conflict }) : undefined;
  return {
    ...opened,
    add(record) {
      if (!merger) return opened.add(record);
      merger.add(record);
      return 0;
    },
    async commit() {
      try {
        if (merger) opened.add(merger.whole());
      } catch (error) {
        throw new DataError(`the merged document: ${messageWithFlags(error)}`, {}, error);
      }
      await opened.commit();
      if (!dryRun) return;
      const action = `would ${old ? 'replace' : 'write'} ${output ?? 'standard output'}`;
      log.info(old && backup ? `${action}, and keep a backup` : action, { output });
    },
  };
}

function outlineMerged({ columns = [], names }: Outline): Outline {
  return { single: true, columns, names: keepIfNamespaced(names) };
}

/** Whether someone may be waiting for each record. A redirection to or from a file is a file. */
function isPipeToPipe({ inputs, output }: Conversion): boolean {
  const isFile = (place: string | number): boolean => {
    try {
      return (typeof place === 'number' ? fstatSync(place) : statSync(place)).isFile();
    } catch {
      return false;
    }
  };
  if (output !== undefined || isFile(STDOUT)) return false;
  return !inputs.every((input) => isFile(input === '-' ? STDIN : input));
}
