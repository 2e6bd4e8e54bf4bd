import type { ConverterError } from '../../core/error.js';
import { refusal } from '../../core/issues.js';
import type { Fields } from '../../core/objects.js';
import type { OwnStep } from '../../core/shape.js';
import type { Outline } from '../../formats/format.js';
import { columnsRead } from '../../inspect/reads/columns-read.js';
import { fitColumns } from '../../inspect/reads/fit-columns.js';
import { strangerCheck } from '../../inspect/reads/stranger-check.js';
import { DataError } from '../errors.js';
import type { Conversion } from './conversion.js';
import type { Ledger } from './ledger.js';

/** What the records of one input need before the mapping sees them. */
export interface InputFit {
  readonly fitRow?: ((row: Fields) => Fields) | undefined;
  readonly checkRecord?: (record: unknown) => ConverterError | undefined;
}

const HEADER_ADVICE = 'Correct the header, or name a column that may be absent in --optional-columns';
const RECORD_ADVICE = 'give --select if the records lie deeper, or name these in --optional-columns';

/** Holds the header of an input, or else each of its records, against what a mapping reads. */
export function fitInput(
  step: OwnStep,
  { file, single, columns }: Outline & { readonly file: string },
  { settings, log }: Pick<Conversion, 'settings' | 'log'>,
  ledger: Ledger,
): InputFit {
  const { flat, optionalColumns: optional } = settings;
  if (columns) {
    const fitRow = fitColumns(columnsRead(step), {
      columns,
      flat,
      optional,
      errorOf: (reasons) => new DataError(`${file}: ${reasons}. ${HEADER_ADVICE}`, { file }),
      onMatch: (name, column) => log.info(`${file}: reading ${name} from the column ${column}`, { file }),
      onMissing(error) {
        ledger.fatal ??= error;
      },
    });
    return { fitRow };
  }
  const reasonFor = strangerCheck(columnsRead(step), single, optional);
  return {
    checkRecord(record) {
      const reason = reasonFor?.(record);
      return reason ? refusal(`${reason}: ${RECORD_ADVICE}`, 'INVALID_SOURCE') : undefined;
    },
  };
}
