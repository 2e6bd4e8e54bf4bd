import { stat } from 'node:fs/promises';
import { isConverterError } from '../../core/error.js';
import type { Fields } from '../../core/objects.js';
import { openInput } from '../../files/open-input.js';
import { Unreadable } from '../../formats/format.js';
import { FormatError } from '../../formats/format-error.js';
import type { Batch } from '../../formats/read-batches.js';
import { codeOf, DataError, messageOf, UsageError } from '../errors.js';
import type { Conversion } from './conversion.js';
import { fitInput, type InputFit } from './fit-input.js';
import { readOptions, withFlags } from './format-options.js';
import type { Ledger } from './ledger.js';
import { type Load, Origin } from './origin.js';

type Reading = Pick<Conversion, 'inputs' | 'mapping' | 'settings' | 'log' | 'stdin' | 'signal'>;

/** Refuses an input that cannot be read, before any work is done. Gives the size of them all, if that is known. */
export async function checkInputs({ inputs, settings }: Pick<Reading, 'inputs' | 'settings'>): Promise<number> {
  if (inputs.indexOf('-') !== inputs.lastIndexOf('-')) throw new UsageError('standard input can be read only once');
  let size = 0;
  for (const input of inputs) {
    const found =
      input === '-'
        ? undefined
        : await stat(input).catch((error: unknown) => {
            throw new UsageError(codeOf(error) === 'ENOENT' ? `there is no file ${input}` : messageOf(error));
          });
    if (found?.isDirectory()) throw new UsageError(`${input} is a folder: name its files, or use batch`);
    readOptions(input, settings);
    size += found?.isFile() ? found.size : Number.NaN;
  }
  return size;
}

/** Reads the inputs in turn. A record that cannot be read is rejected here, after those before it have gone on. */
export async function* readLoads(reading: Reading, ledger: Ledger, size: number): AsyncGenerator<Load> {
  const { inputs, mapping, settings, log, stdin, signal } = reading;
  let bytes = 0;
  const onBytes = (count: number): void => {
    bytes += count;
    log.progress(ledger.read, size ? bytes / size : undefined);
  };

  for (const input of inputs) {
    const options = readOptions(input, settings);
    const file = options.name;
    const { outline, batches } = openInput(input === '-' ? stdin : input, options);
    let fit: InputFit = {};
    let index = 0;
    for await (const { records, lines } of placed(batches(onBytes), file)) {
      signal.throwIfAborted();
      if (index === 0) {
        ledger.single = outline.single && inputs.length === 1;
        ledger.names ??= outline.names;
        if (mapping) fit = fitInput(mapping.step, { ...outline, file }, reading, ledger);
      }
      const { fitRow, checkRecord } = fit;
      for (let at = 0; at < records.length; at++) {
        const load: Load = { items: [], origins: [] };
        let fault: Error | undefined;
        for (; at < records.length; at++) {
          const record = records[at];
          fault = record instanceof Unreadable ? record.error : checkRecord?.(record);
          if (fault) break;
          load.items.push(fitRow ? fitRow(records[at] as Fields) : records[at]);
          load.origins.push(new Origin(records[at], file, lines[at], index++));
        }
        ledger.read += load.items.length;
        if (load.items.length) yield load;
        if (!fault) break;
        ledger.read++;
        ledger.reject(new Origin(records[at], file, lines[at], index++), fault, true);
      }
    }
  }
}

/** Tells a fault of the data from one of the options. */
async function* placed(batches: AsyncIterable<Batch>, file: string): AsyncGenerator<Batch> {
  try {
    yield* batches;
  } catch (error) {
    if (!isConverterError(error)) throw error;
    const message = withFlags(error.message);
    if (error instanceof FormatError) throw new DataError(message, { file, line: error.line }, error);
    if (error.type === 'INVALID_FIELD') throw new UsageError(message);
    throw new DataError(message.includes(file) ? message : `${file}: ${message}`, { file }, error);
  }
}
