import type { Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { isConverterError } from '../../core/error.js';
import { refusal } from '../../core/issues.js';
import { openInput } from '../../files/open-input.js';
import { FormatError } from '../../formats/format-error.js';
import type { ParsedBatch } from '../../formats/read-batches.js';
import type { FormatWarning } from '../../formats/warning.js';
import { joinNames } from '../../formats/xml/source-names.js';
import { admitRecords, type Input } from '../../records/admit-records.js';
import type { Batch } from '../../records/origin.js';
import { DataError, readErrorCode, readMessage, UsageError } from '../errors.js';
import type { Conversion } from './conversion.js';
import { logWarning, messageWithFlags, readOptions } from './format-options.js';
import type { Ledger } from './ledger.js';

type Reading = Omit<Conversion, 'output' | 'stdout'>;

/**
 * Refuses an input that cannot be read, before any work is done. Gives the size of them all, if
 * that is known.
 */
export async function checkInputs({
  inputs,
  settings,
}: Pick<Reading, 'inputs' | 'settings'>): Promise<number> {
  if (inputs.indexOf('-') !== inputs.lastIndexOf('-')) {
    throw new UsageError('standard input can be read only once');
  }
  let size = 0;
  for (const input of inputs) {
    const found = input === '-' ? undefined : await statInput(input);
    if (found?.isDirectory()) {
      throw new UsageError(`${input} is a folder: name its files, or use batch`);
    }
    readOptions(input, settings);
    size += found?.isFile() ? found.size : Number.NaN;
  }
  return size;
}

function statInput(path: string): Promise<Stats> {
  return stat(path).catch((error: unknown) => {
    const isMissing = readErrorCode(error) === 'ENOENT';
    throw new UsageError(isMissing ? `there is no file ${path}` : readMessage(error));
  });
}

const HEADER_ADVICE =
  'Correct the header, or name a column that may be absent in --optional-columns';
const RECORD_ADVICE = 'name these in --optional-columns';
const SELECT_ADVICE = `give --select if the records lie deeper, or ${RECORD_ADVICE}`;

/** Reads the inputs in turn, and counts their records. */
export async function* readInputs(
  reading: Reading,
  ledger: Ledger,
  size: number,
): AsyncGenerator<Batch> {
  const { inputs, mapping, settings, log, stdin, signal } = reading;
  let bytes = 0;
  const onBytes = (count: number): void => {
    bytes += count;
    log.progress(ledger.read, size ? bytes / size : undefined);
  };
  // What follows the last record that was asked for was parsed by chance.
  const onUnread = (count: number): void => {
    ledger.read -= count;
  };

  for (const path of inputs) {
    const onWarning = (warning: FormatWarning): void => {
      ledger.warnings.push(logWarning(log, warning));
    };
    const options = { ...readOptions(path, settings), onWarning };
    const { outline, batches } = openInput(path === '-' ? stdin : path, options);
    if (reading.findsPassedOver) outline.passedOver = ledger.passedOver;
    const file = options.name;
    const input = {
      file,
      outline,
      keepsRecords: settings.rejects !== undefined,
      batches: classifyErrors(batches(onBytes), file),
      ...createMismatchHandlers(options, reading, ledger),
    };
    const noteOutline = (): void => {
      for (const column of outline.columns ?? []) ledger.columns.add(column);
      ledger.names = joinNames(ledger.names, outline.names);
      if ((ledger.yaml?.documents ?? 0) < 2) ledger.yaml = outline.yaml ?? ledger.yaml;
    };
    for await (const batch of admitRecords(input, mapping)) {
      noteOutline();
      signal.throwIfAborted();
      ledger.single = outline.single && inputs.length === 1;
      ledger.read += batch.items.length;
      yield { ...batch, onUnread };
    }
    // A header with no rows, or an empty root, gives no batch.
    noteOutline();
  }
  ledger.isReadToEnd = true;
}

/** What the command does about a header or a record that does not fit the mapping. */
function createMismatchHandlers(
  { name: file, format }: { readonly name: string; readonly format: string },
  { settings, log }: Reading,
  ledger: Ledger,
): Omit<Input, 'outline' | 'batches'> {
  const advice =
    format === 'ndjson' ? `if they may all be absent, ${RECORD_ADVICE}` : SELECT_ADVICE;
  return {
    flat: settings.flat,
    optional: settings.optionalColumns,
    refuseHeader: (reasons) => new DataError(`${file}: ${reasons}. ${HEADER_ADVICE}`, { file }),
    refuseRecord: (reason) => refusal(`${reason}: ${advice}`, 'INVALID_SOURCE'),
    onMatch: (name, column) =>
      log.info(`${file}: reading ${name} from the column ${column}`, { file }),
    onMissing(error) {
      ledger.fatal ??= error;
    },
    reject(origin, error) {
      ledger.read++;
      ledger.reject(origin, error, true);
    },
  };
}

/** Tells an error of the data from one of the options. */
async function* classifyErrors(
  batches: AsyncIterable<ParsedBatch>,
  file: string,
): AsyncGenerator<ParsedBatch> {
  try {
    yield* batches;
  } catch (error) {
    if (!isConverterError(error)) throw error;
    const message = messageWithFlags(error);
    if (error instanceof FormatError) {
      throw new DataError(message, { file, line: error.line }, error);
    }
    if (error.type === 'INVALID_FIELD') throw new UsageError(message);
    throw new DataError(message.includes(file) ? message : `${file}: ${message}`, { file }, error);
  }
}
